package com.example;

import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;

/** An OpenGL 4.5 context with no window and no display, from Mesa. A program with a window would ask GLFW instead. */
final class HeadlessContext implements AutoCloseable {
    private static final int EGL_PLATFORM_SURFACELESS_MESA = 0x31DD;

    private final long display;

    HeadlessContext() {
        // LWJGL's own wrapper refuses a null native display, which is what this platform asks for.
        display = JNI.callPPP(EGL_PLATFORM_SURFACELESS_MESA, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplay);
        require(display != EGL15.EGL_NO_DISPLAY, "eglGetPlatformDisplay");
        require(EGL15.eglInitialize(display, new int[1], new int[1]), "eglInitialize");
        require(EGL15.eglBindAPI(EGL15.EGL_OPENGL_API), "eglBindAPI");

        int[] version = {EGL15.EGL_CONTEXT_MAJOR_VERSION, 4, EGL15.EGL_CONTEXT_MINOR_VERSION, 5, EGL15.EGL_NONE};
        long context = EGL15.eglCreateContext(display, chooseConfig(), EGL15.EGL_NO_CONTEXT, version);
        require(context != EGL15.EGL_NO_CONTEXT, "eglCreateContext");
        require(EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, context), "eglMakeCurrent");

        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        GL.create(EGL.getFunctionProvider());
        GL.createCapabilities();
    }

    String description() {
        return "OpenGL " + GL45.glGetString(GL45.GL_VERSION) + " on " + GL45.glGetString(GL45.GL_RENDERER);
    }

    @Override
    public void close() {
        EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_CONTEXT);
        EGL15.eglTerminate(display);
    }

    private long chooseConfig() {
        int[] wanted = {
            EGL15.EGL_SURFACE_TYPE,
            EGL15.EGL_PBUFFER_BIT,
            EGL15.EGL_RENDERABLE_TYPE,
            EGL15.EGL_OPENGL_BIT,
            EGL15.EGL_NONE
        };
        PointerBuffer config = PointerBuffer.allocateDirect(1);
        int[] count = new int[1];
        require(EGL15.eglChooseConfig(display, wanted, config, count) && count[0] > 0, "eglChooseConfig");
        return config.get(0);
    }

    private static void require(boolean succeeded, String call) {
        if (!succeeded) {
            throw new IllegalStateException(
                    "%s failed with error 0x%X. Is Mesa installed?".formatted(call, EGL15.eglGetError()));
        }
    }
}
