import javax.imageio.ImageIO

// The program fails the build if a check fails. This shows that they all ran: five, at two times, in four conventions.
assert new File(example, 'build.log').readLines().count { it.startsWith('  ok ') } == 5 * 2 * 4

// The example's README shows this picture. Another version of Mesa may round colours and edges a little differently.
def (drawn, shown) = ['target/scene.png', 'scene.png'].collect { ImageIO.read(new File(example, it)) }
assert [drawn.width, drawn.height] == [shown.width, shown.height]
int[] a = drawn.getRGB(0, 0, drawn.width, drawn.height, null, 0, drawn.width)
int[] b = shown.getRGB(0, 0, shown.width, shown.height, null, 0, shown.width)
def differs = { int i -> a[i] != b[i] && [0, 8, 16].any { Math.abs((a[i] >> it & 255) - (b[i] >> it & 255)) > 2 } }
assert (0..<a.length).count(differs) < 0.002 * a.length
