def factor = { String module, String name ->
    new URLClassLoader([new File(basedir, "$module/target/classes").toURI().toURL()] as URL[]).withCloseable {
        it.loadClass(name).grow(new double[4], 1d)[0]
    }
}
assert factor('modular', 'com.example.modular.Plane') == 2
assert factor('two-executions', 'com.example.Stable') == 2
assert factor('two-executions', 'com.example.Draft') == 3

context.firstLog = new File(basedir, 'build.log').text
assert context.firstLog.contains('pages-1.jar!/META-INF/refmath/grow.xml')
assert !context.firstLog.contains('not marked as thread-safe') && !context.firstLog.contains('not marked @threadSafe')
