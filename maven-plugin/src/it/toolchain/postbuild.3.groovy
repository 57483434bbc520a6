assert new File(basedir, 'modern/target/classes/com/example/Modern.class').exists()
assert new File(basedir, 'legacy/target/classes/com/example/Legacy.class').exists()
assert !new File(basedir, 'modern/target/generated-sources/refmath/com/example/retired').exists()
