package com.example;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws three boxes and their shadows: {@code java -cp target/classes com.example.Picture shadow.png}. */
public final class Picture {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 320;

    /** The corners of each face of a cube, counterclockwise as seen from outside: top, bottom, then the sides. */
    private static final float[][] FACES = {
        {-1, 1, -1, -1, 1, 1, 1, 1, 1, 1, 1, -1},
        {-1, -1, -1, 1, -1, -1, 1, -1, 1, -1, -1, 1},
        {-1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1, 1},
        {-1, -1, -1, -1, 1, -1, 1, 1, -1, 1, -1, -1},
        {1, -1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1},
        {-1, -1, -1, -1, -1, 1, -1, 1, 1, -1, 1, -1},
    };

    private static final float[] BRIGHTNESS = {0.97f, 0.5f, 0.8f, 0.8f, 0.62f, 0.88f};

    /** A cube, moved, turned about an axis and stretched. */
    private record Box(float hue, float x, float y, float z, float angle, float tilt, float width, float height) {
        float[] under(float[] matrix) {
            return Scene.mulPlace(matrix.clone(), x, y, z, angle, tilt, 1, tilt, width, height, width);
        }
    }

    private Picture() {}

    public static void main(String[] arguments) throws IOException {
        float[] camera =
                Scene.camera(new float[16], 0, 0, WIDTH, HEIGHT, 26, 2.25f, 1, 50, 4, 6, 13, 0, 0.9f, 0, 0, 1, 0);
        float[] flattened = Scene.mulFloorShadow(camera.clone(), -6, 10, -1);
        List<Box> farToNear = List.of(
                new Box(0.58f, -3.8f, 1.4f, -0.6f, -15, 0, 0.7f, 1.4f),
                new Box(0.04f, -1.2f, 2, 0, -25, 0.6f, 0.7f, 0.7f),
                new Box(0.45f, 3.3f, 0.5f, -0.9f, 50, 0, 0.9f, 0.5f));

        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(0xf3f1ec));
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setColor(new Color(0xe4e0d7));
        for (int x = -20; x < 14; x++) {
            for (int z = -20 + (x & 1); z < 8; z += 2) {
                pen.fill(outline(project(camera, x, 0, z, x + 1, 0, z, x + 1, 0, z + 1, x, 0, z + 1)));
            }
        }
        Area shadows = new Area();
        for (Box box : farToNear) {
            for (float[] face : FACES) {
                shadows.add(new Area(outline(project(box.under(flattened), face))));
            }
        }
        pen.setColor(new Color(0x55202838, true));
        pen.fill(shadows);
        for (Box box : farToNear) {
            for (int i = 0; i < FACES.length; i++) {
                float[] corners = project(box.under(camera), FACES[i]);
                if (facesTheCamera(corners)) {
                    pen.setColor(Color.getHSBColor(box.hue(), 0.55f, BRIGHTNESS[i]));
                    pen.fill(outline(corners));
                }
            }
        }
        ImageIO.write(image, "png", new File(arguments[0]));
    }

    private static float[] project(float[] matrix, float... points) {
        float[] pixels = new float[points.length];
        Scene.transformAll(pixels, 0, points, 0, matrix, points.length / 3);
        return pixels;
    }

    /** Whether the corners go counterclockwise on the screen, where y points down. */
    private static boolean facesTheCamera(float[] p) {
        return (p[3] - p[0]) * (p[7] - p[1]) < (p[4] - p[1]) * (p[6] - p[0]);
    }

    private static Path2D outline(float[] corners) {
        Path2D path = new Path2D.Float();
        path.moveTo(corners[0], corners[1]);
        for (int i = 3; i < corners.length; i += 3) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
