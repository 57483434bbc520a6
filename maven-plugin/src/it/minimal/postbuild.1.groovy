def java = new File(System.getProperty('java.home'), 'bin/java').path
def printed = [java, '-cp', 'target/classes', 'com.example.Main'].execute(null, basedir).text
def matrix = printed.trim()[1..-2].split(', ').collect { it.toDouble() }

// The eye is 5 from the origin: z' = -2 (z - 5) - 3 and w' = 5 - z.
def expected = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, 7, 5]
assert matrix.size() == 16
assert [matrix, expected].transpose().every { got, wanted -> Math.abs(got - wanted) < 1e-6 }

context.written = new File(basedir, 'target/generated-sources/refmath/com/example/Camera.java').lastModified()
context.firstLog = new File(basedir, 'build.log').text
assert context.firstLog.contains('[page-found]')
assert !context.firstLog.contains('SLF4J')

// What a reader pastes from the README must be this project's files, whole.
def readme = new File(root, 'README.md').getText('UTF-8')
['pom.xml', 'src/main/java/com/example/CameraBindings.java'].each {
    assert readme.contains(new File(root, "examples/minimal/$it").getText('UTF-8'))
}
return true
