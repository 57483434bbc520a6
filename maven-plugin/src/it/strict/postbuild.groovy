def log = new File(basedir, 'build.log').text
assert log.contains('No dependency problems found')
assert log =~ /Tests run: [1-9]\d*, Failures: 0.* com\.example\.CameraGeneratedTest/

// JaCoCo's rows are group, package, class, and then counts.
def counted = new File(basedir, 'target/site/jacoco/jacoco.csv').readLines().tail()*.split(',')
assert counted.findAll { it[3] != '0' || it[4] != '0' }.collect { it[2] } == ['Scene']
