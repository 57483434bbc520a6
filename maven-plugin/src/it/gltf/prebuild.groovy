context.copy = new File(basedir, 'src/main/refmath/glTF.adoc')
context.copy.parentFile.mkdirs()
context.copy.bytes = new File(pages, 'documents/glTF.adoc').bytes

context.withGltf = { Closure check ->
    new URLClassLoader([new File(basedir, 'target/classes').toURI().toURL()] as URL[]).withCloseable {
        check(it.loadClass('com.example.Gltf'))
    }
}
context.near = { got, wanted ->
    got.size() == wanted.size() && [got as List, wanted as List].transpose().every { a, b -> Math.abs(a - b) < 1e-15 }
}
return true
