package com.example;

import java.awt.image.BufferedImage;

/**
 * What GL drew, row by row from the bottom left.
 *
 * @param colours an ARGB colour for each pixel
 * @param depths the depth buffer
 * @param surfaces four numbers for each pixel: a point in the coordinates of a box, and the index of that box
 */
record Frame(int width, int height, int[] colours, float[] depths, float[] surfaces) {
    /** The box that a pixel shows, or {@link Scene#NOTHING}. */
    int box(int x, int y) {
        return (int) surfaces[4 * (y * width + x) + 3];
    }

    /** The point of its box that a pixel shows. */
    float[] point(int x, int y) {
        int at = 4 * (y * width + x);
        return new float[] {surfaces[at], surfaces[at + 1], surfaces[at + 2]};
    }

    float depth(int x, int y) {
        return depths[y * width + x];
    }

    BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            image.setRGB(0, height - 1 - y, width, 1, colours, y * width, width);
        }
        return image;
    }
}
