package dev.dotpanel.preview;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.BorderFactory;
import javax.swing.JButton;

/** A button that looks the same everywhere, so that the application's look and feel can be left alone. */
@SuppressWarnings("serial")
final class FlatButton extends JButton {
    private static final Color RESTING = new Color(0x363A41);
    private static final Color HOVERED = new Color(0x454A53);
    private static final Color ACTIVE = new Color(0x1B7A4B);

    FlatButton(String label, String tip) {
        super(label);
        setToolTipText(tip);
        setFont(new Font(Font.DIALOG, Font.PLAIN, 13));
        setForeground(new Color(0xE8EAED));
        setBorder(BorderFactory.createEmptyBorder(7, 11, 7, 11));
        setContentAreaFilled(false);
        setRolloverEnabled(true);
        // The keyboard belongs to the application.
        setFocusable(false);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        var pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(
                isSelected() || getModel().isPressed() ? ACTIVE : getModel().isRollover() ? HOVERED : RESTING);
        pen.fillRoundRect(0, 0, getWidth(), getHeight(), 10, 10);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setColor(getForeground());
        var metrics = pen.getFontMetrics();
        int baseline = (getHeight() + metrics.getAscent() - metrics.getDescent()) / 2;
        pen.drawString(getText(), (getWidth() - metrics.stringWidth(getText())) / 2, baseline);
        pen.dispose();
    }
}
