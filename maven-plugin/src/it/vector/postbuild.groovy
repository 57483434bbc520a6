def java = new File(System.getProperty('java.home'), 'bin/java').path
def output = { List options ->
    def run = ([java] + options + ['-cp', 'target/classes', 'com.example.Main']).execute(null, basedir)
    assert run.waitFor() == 0 : run.err.text
    run.text.readLines()
}

// Halfway, the control points have the weights 1/8, 3/8, 3/8 and 1/8.
def halfway = 'Halfway: 4.0, 6.0, 1.0'
assert output([]) == ['Vector API: false', halfway]
assert output(['--add-modules=jdk.incubator.vector', '-Drefmath.vector=force']) == ['Vector API: true', halfway]
