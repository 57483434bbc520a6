def log = new File(basedir, 'build.log').text
assert new File(basedir, 'legacy/target/generated-sources/refmath/com/example/Legacy.java').exists()
assert log =~ /Lost\.kt.*\[bad-binding\] this binding generates nothing/
assert log =~ /\[unmatched-pattern\] "org\/" in sourceIncludes/
assert log =~ /\[tests-not-run\] maven-surefire-plugin 2\.12\.4/
assert !log.contains('[unresolved-dependency]')
