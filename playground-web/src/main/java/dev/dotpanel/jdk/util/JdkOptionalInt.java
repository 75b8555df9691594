package dev.dotpanel.jdk.util;

import java.util.OptionalInt;

final class JdkOptionalInt {
    private JdkOptionalInt() {}

    @Override
    public String toString() {
        var self = (OptionalInt) (Object) this;
        return self.isPresent() ? "OptionalInt[" + self.getAsInt() + "]" : "OptionalInt.empty";
    }
}
