package com.example;

import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Draws the scene to the PNG file that the argument names, and checks refmath against GL in each depth convention. */
public final class Main {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    private Main() {}

    public static void main(String[] args) throws IOException {
        try (HeadlessContext context = new HeadlessContext()) {
            System.out.println(context.description());
            Scene scene = new Scene();
            Renderer renderer = new Renderer(WIDTH, HEIGHT);
            savePicture(scene, renderer, new File(args[0]));
            check(scene, renderer);
        }
    }

    private static void savePicture(Scene scene, Renderer renderer, File file) throws IOException {
        Camera camera = new Camera(Depth.REVERSED_INFINITE, WIDTH, HEIGHT);
        scene.animate(0.1f);
        camera.animate(0.1f);
        Frame frame = renderer.draw(scene, camera, scene.boxesWithin(camera.planes()));
        ImageIO.write(frame.image(), "png", file);
    }

    private static void check(Scene scene, Renderer renderer) {
        boolean passed = true;
        for (Depth depth : Depth.values()) {
            Camera camera = new Camera(depth, WIDTH, HEIGHT);
            for (float time : new float[] {0.1f, 0.65f}) {
                scene.animate(time);
                camera.animate(time);
                System.out.println(depth + " depth, at time " + time);
                for (Checks.Result result : new Checks(scene, camera, renderer).run()) {
                    System.out.println("  " + result);
                    passed &= result.passed();
                }
            }
        }
        if (!passed) {
            throw new IllegalStateException("refmath and GL disagree");
        }
    }
}
