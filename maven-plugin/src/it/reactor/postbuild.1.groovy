// Nothing is compiled or installed yet, so the page and the constant came from the sibling's sources.
def log = new File(basedir, 'build.log').text
assert !new File(basedir, 'pages/target/classes').exists()
assert log.contains(new File('pages/src/main/resources/META-INF/refmath/grow.xml').path)
assert new File(basedir, 'modular/target/generated-sources/refmath/com/example/modular/Plane.java').text.contains(' grow(')
assert new File(basedir, 'modular/target/refmath/report.html').exists()
assert !log.contains('[unresolved-dependency]') && !log.contains('[unmatched-pattern]')
