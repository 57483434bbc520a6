import javax.imageio.ImageIO

def java = new File(System.getProperty('java.home'), 'bin/java').path
def run = [java, '-cp', 'target/classes', 'com.example.Picture', 'target/shadow.png'].execute(null, basedir)
assert run.waitFor() == 0 : run.err.text

// The README shows this picture and quotes this code. Edges may be smoothed a little differently by another JDK.
def (drawn, shown) = [new File(basedir, 'target/shadow.png'), new File(root, 'docs/shadow.png')].collect { ImageIO.read(it) }
assert [drawn.width, drawn.height] == [shown.width, shown.height]
def pixels = [drawn, shown].collect { it.getRGB(0, 0, it.width, it.height, null, 0, it.width) as List }
assert pixels.transpose().count { a, b -> a != b } < 0.002 * pixels[0].size()

def lines = { String text -> text.readLines()*.trim() }
def generated = 'target/generated-sources/refmath/com/example/Scene.java'
def quoted = new File(root, 'README.md').getText('UTF-8').split("(?s)/shadow/$generated -->\\s*```java\\s*")[1].split('```')[0]
assert Collections.indexOfSubList(lines(new File(basedir, generated).text), lines(quoted)) >= 0
