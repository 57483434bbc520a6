new File(basedir, 'toolchains.xml').text = """<toolchains><toolchain>
  <type>jdk</type>
  <provides><version>21</version></provides>
  <configuration><jdkHome>$otherJdk</jdkHome></configuration>
</toolchain></toolchains>"""

// These sources are written here because the formatter and Checkstyle accept only Java 17.
def write = { String module, String name, String text ->
    def file = new File(basedir, "$module/src/main/java/com/example/${name}.java")
    file.parentFile.mkdirs()
    file.text = 'package com.example; import io.refmath.annotation.*;\n' + text
}
write('modern', 'Shapes', """
    @Bindings(name = "Modern") @Bind(page = com.example.core.Pages.SCALE)
    record Shapes(int size) { static int of(Object any) { return any instanceof Shapes(int size) ? size : 0; } }""")
write('legacy', 'Worker', """
    @Bindings(name = "Legacy") @Bind(page = "glScale")
    class Worker extends Thread { public void run() { yield(); } }""")
write('legacy', 'Renderer', 'class Renderer extends Thread { void glBindTexture() { yield(); } }')
return true
