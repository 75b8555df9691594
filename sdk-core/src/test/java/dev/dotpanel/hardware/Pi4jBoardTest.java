package dev.dotpanel.hardware;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.i2c.I2CProviderBase;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import dev.dotpanel.hardware.device.Line;
import org.junit.jupiter.api.AfterEach;

class Pi4jBoardTest extends BoardContract {
    private Context pi4j;

    @Override
    Board through(Bench bench, Port clock) {
        pi4j = Pi4J.newContextBuilder()
                .add(outputs(bench), inputs(bench), buses(bench))
                .build();
        return new Pi4jBoard(pi4j, clock);
    }

    @AfterEach
    void shutDown() {
        pi4j.shutdown();
    }

    private static DigitalOutputProviderBase outputs(Bench bench) {
        return new DigitalOutputProviderBase("bench-outputs") {
            @Override
            public DigitalOutput create(DigitalOutputConfig config) {
                Line.Output line =
                        bench.output(config.address(), config.initialState().isHigh());
                var output = new DigitalOutputBase(this, config) {
                    @Override
                    public DigitalOutput state(DigitalState next) {
                        if (state != DigitalState.UNKNOWN) {
                            line.set(next.isHigh());
                        }
                        return super.state(next);
                    }

                    @Override
                    public DigitalOutput shutdown(Context context) {
                        line.close();
                        return this;
                    }
                };
                context.registry().add(output);
                return output;
            }
        };
    }

    private static DigitalInputProviderBase inputs(Bench bench) {
        return new DigitalInputProviderBase("bench-inputs") {
            @Override
            public DigitalInput create(DigitalInputConfig config) {
                Line.Input line = bench.input(config.address(), config.pull() == PullResistance.PULL_UP);
                var input = new DigitalInputBase(this, config) {
                    @Override
                    public DigitalState state() {
                        return DigitalState.getState(line.isHigh());
                    }

                    @Override
                    public DigitalInput shutdown(Context context) {
                        line.close();
                        return this;
                    }
                };
                context.registry().add(input);
                return input;
            }
        };
    }

    private static I2CProviderBase buses(Bench bench) {
        return new I2CProviderBase("bench-i2c") {
            @Override
            public I2C create(I2CConfig config) {
                var device = new Device(this, config, bench.device(config.bus(), config.device()));
                context.registry().add(device);
                return device;
            }
        };
    }

    /** Has the faults of Pi4J 4's provider: it ignores offset and length, and reads a signed byte. */
    private static final class Device extends I2CBase<I2CBus> {
        private final I2cPort port;

        Device(I2CProvider provider, I2CConfig config, I2cPort port) {
            super(provider, config, null);
            this.port = port;
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            port.write(data, data.length);
            return data.length;
        }

        @Override
        public int write(byte value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int read() {
            return (byte) port.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public I2C shutdown(Context context) {
            port.close();
            return this;
        }

        @Override
        public int readRegister(int register) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int readRegister(int register, byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(int register, byte value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(int register, byte[] data, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(byte[] register, byte[] data, int offset, int length) {
            throw new UnsupportedOperationException();
        }
    }
}
