// The example needs EGL, Mesa's implementation of it, and Mesa's software driver, which newer versions keep in libgallium.
def folders = ['/usr/lib', '/usr/lib64', '/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu']
def files = folders.collectMany { [it, "$it/dri"] }.collectMany { new File(it.toString()).list() as List ?: [] }
def wanted = [/libEGL\.so\.1/, /libEGL_mesa\.so\.0/, /swrast_dri\.so|libgallium.*\.so/]
if (wanted.every { name -> files.any { it ==~ name } }) {
    return true
}
def reason = 'Mesa is not installed; on Debian, run apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri'
assert !mesaRequired.toBoolean() : reason
// The script's own output goes to the build's log file, where nobody would look.
org.slf4j.LoggerFactory.getLogger('opengl').warn("Skipping the OpenGL example: $reason".toString())
return false
