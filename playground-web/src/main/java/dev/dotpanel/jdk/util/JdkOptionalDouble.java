package dev.dotpanel.jdk.util;

import java.util.OptionalDouble;

final class JdkOptionalDouble {
    private JdkOptionalDouble() {}

    @Override
    public String toString() {
        var self = (OptionalDouble) (Object) this;
        return self.isPresent() ? "OptionalDouble[" + self.getAsDouble() + "]" : "OptionalDouble.empty";
    }
}
