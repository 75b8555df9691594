package dev.dotpanel.asset;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds which way up a camera was held. Phones store the pixels as the sensor gave them and leave turning to us. */
final class Exif {
    private static final int UPRIGHT = 1;
    private static final int APP1 = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int EXIF = 0x45786966;
    private static final int ORIENTATION = 0x0112;

    private Exif() {}

    /** The orientation of a JPEG, 1 to 8. It is 1 if the file says nothing that can be understood. */
    static int orientation(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        try {
            for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
                if (file.getChar(at) == APP1 && file.getInt(at + 4) == EXIF) {
                    return orientationInTiff(file.slice(at + 10, file.getChar(at + 2) - 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }

    private static int orientationInTiff(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + 12 * i;
            if (tiff.getChar(entry) == ORIENTATION) {
                int orientation = tiff.getChar(entry + 8);
                return orientation >= 1 && orientation <= 8 ? orientation : UPRIGHT;
            }
        }
        return UPRIGHT;
    }
}
