def java = new File(System.getProperty('java.home'), 'bin/java').path
def run = [java, '-cp', 'target/classes', 'com.example.Main'].execute(null, basedir)
def steps = run.in.text.readLines().collect { it.split(' ')*.toBigDecimal() }
assert run.waitFor() == 0 : run.err.text

// So few steps reach the true camera to nine places only if the Jacobian is right.
assert steps.first() == [60, 1, 3, 6, 0, 0, 0]
assert steps.last() == [50, 3, 4, 7, 0.5, -1, 0.2]
