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

// The plugin's jar has a notice for each library in it. Each notice is named after its library's package.
def jar = new File(localRepositoryPath, 'io/refmath/refmath-maven-plugin/0.1.0/refmath-maven-plugin-0.1.0.jar')
def entries = new java.util.zip.ZipFile(jar).withCloseable { it.entries()*.name }
def libraries = entries.findAll { it.endsWith('.class') }*.replace('io/refmath/shaded/', '').findAll { !it.startsWith('io/refmath/') }
def noticed = entries.findResults { it ==~ 'META-INF/licenses/[a-z].*' ? (it.split('/')[2] - '.txt').replace('.', '/') : null }
assert libraries.findAll { name -> !noticed.any { name.startsWith(it) } } == []
assert 'ch/obermuhlner/math/big' in noticed && 'org/slf4j' in noticed && 'picocli' !in noticed
