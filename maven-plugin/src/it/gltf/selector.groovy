if (!new File(pages, 'documents/glTF.adoc').file) {
    assert !pagesRequired.toBoolean() : "no glTF.adoc in $pages/documents"
    org.slf4j.LoggerFactory.getLogger('gltf').warn('Skipping gltf: name the published pages with -Drefmath.pages=DIR')
    return false
}
return slow.toBoolean()
