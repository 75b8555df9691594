/*
 * Stands in for a Raspberry Pi's /dev/i2c-1 and /dev/gpiochip0 in any process that has it in LD_PRELOAD.
 *
 * $PRETEND_PI names a folder. Its files take the place of those under /dev, /proc and /sys that describe a board, and
 * each transfer or change of a pin goes to the socket in it. PretendPi.java listens there, with an emulator behind it.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

enum { MOST_FILES = 4096, LINES = 54, HEADER_LINES = 28, LONGEST_WRITE = 8192 };

/* ---- Talking to PretendPi.java, whose Operation has the same order ---- */

enum operation { I2C_WRITE, I2C_READ, CLAIM_OUTPUT, CLAIM_INPUT, SET, GET, RELEASE, WATCH };

struct request {
    int64_t nanos;
    int32_t operation, target, value, length;
};

static int connect_to_pi(void) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s/socket", getenv("PRETEND_PI"));
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connect(fd, (struct sockaddr *)&address, sizeof address) < 0) {
        perror("pretend-pi");
        abort();
    }
    return fd;
}

/* The answer is a result or a negated errno. SET and RELEASE have none, so that a pin changes about as fast as a real one. */
static int ask_on(int fd, enum operation operation, int target, int value, const void *data, int length) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    struct request request = {now.tv_sec * 1000000000LL + now.tv_nsec, operation, target, value, length};
    int32_t answer = 0;
    if (TEMP_FAILURE_RETRY(send(fd, &request, sizeof request, MSG_NOSIGNAL)) < 0
            || (length > 0 && TEMP_FAILURE_RETRY(send(fd, data, length, MSG_NOSIGNAL)) != length)
            || (operation != SET && operation != RELEASE
                    && TEMP_FAILURE_RETRY(recv(fd, &answer, sizeof answer, MSG_WAITALL)) != sizeof answer)) {
        answer = -EIO;
    }
    errno = answer < 0 ? -answer : errno;
    return answer < 0 ? -1 : answer;
}

static int ask(enum operation operation, int target, int value, const void *data, int length) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static int fd = -1;
    pthread_mutex_lock(&lock);
    fd = fd < 0 ? connect_to_pi() : fd;
    int answer = ask_on(fd, operation, target, value, data, length);
    pthread_mutex_unlock(&lock);
    return answer;
}

/* ---- The devices ---- */

static struct file {
    enum { ORDINARY, BUS, CHIP, LINE } kind;
    int target; /* a bus's address, or a line's number */
    int wired;  /* whether anything is on the line */
} files[MOST_FILES];

static struct file file_of(int fd) {
    return fd >= 0 && fd < MOST_FILES ? files[fd] : (struct file){0};
}

static int remember(int fd, struct file file) {
    if (fd >= 0 && fd < MOST_FILES) {
        files[fd] = file;
    }
    return fd;
}

static int refuse(int error) {
    errno = error;
    return -1;
}

static int read_bus(int address, uint8_t *byte) {
    int value = ask(I2C_READ, address, 0, NULL, 0);
    *byte = value;
    return value < 0 ? -1 : 1;
}

static int control_bus(int fd, unsigned request, void *argument) {
    struct i2c_smbus_ioctl_data *smbus = argument;
    switch (request) {
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
        files[fd].target = (uintptr_t)argument & 0x7F;
        return 0;
    case I2C_FUNCS:
        *(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_READ_BYTE;
        return 0;
    case I2C_SMBUS:
        if (smbus->read_write == I2C_SMBUS_READ && smbus->size == I2C_SMBUS_BYTE) {
            return read_bus(files[fd].target, &smbus->data->byte) < 0 ? -1 : 0;
        }
    }
    return refuse(EOPNOTSUPP);
}

/* A line that reports edges is a connection of its own, down which the events come. */
static int claim(int line, unsigned flags, int high, int edges) {
    int output = flags & GPIOHANDLE_REQUEST_OUTPUT;
    int pulled_up = (flags & GPIOHANDLE_REQUEST_BIAS_PULL_UP) != 0;
    int wired = output ? ask(CLAIM_OUTPUT, line, high, NULL, 0) : ask(CLAIM_INPUT, line, pulled_up, NULL, 0);
    if (wired < 0) {
        return -1;
    }
    int fd = edges ? connect_to_pi() : eventfd(0, EFD_CLOEXEC);
    if (edges) {
        ask_on(fd, WATCH, line, 0, NULL, 0);
    }
    return remember(fd, (struct file){LINE, line, wired});
}

static int control_chip(unsigned request, void *argument) {
    struct gpioline_info *info = argument;
    struct gpiohandle_request *handle = argument;
    struct gpioevent_request *event = argument;
    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
        *(struct gpiochip_info *)argument = (struct gpiochip_info){"gpiochip0", "pinctrl-rp1", LINES};
        return 0;
    case GPIO_GET_LINEINFO_IOCTL:
        *info = (struct gpioline_info){.line_offset = info->line_offset};
        snprintf(info->name, sizeof info->name, info->line_offset < HEADER_LINES ? "GPIO%u" : "-", info->line_offset);
        return 0;
    case GPIO_GET_LINEHANDLE_IOCTL:
        handle->fd = claim(handle->lineoffsets[0], handle->flags, handle->default_values[0], 0);
        return handle->fd < 0 ? -1 : 0;
    case GPIO_GET_LINEEVENT_IOCTL:
        event->fd = claim(event->lineoffset, event->handleflags, 0, event->eventflags);
        return event->fd < 0 ? -1 : 0;
    }
    return refuse(ENOTTY);
}

static int control_line(struct file line, unsigned request, struct gpiohandle_data *data) {
    if (!line.wired) {
        syscall(SYS_getppid); /* nobody is listening, but a benchmark must still pay for entering the kernel */
        data->values[0] = 1;
        return 0;
    } else if (request == GPIOHANDLE_SET_LINE_VALUES_IOCTL) {
        return ask(SET, line.target, data->values[0], NULL, 0);
    } else if (request == GPIOHANDLE_GET_LINE_VALUES_IOCTL) {
        int level = ask(GET, line.target, 0, NULL, 0);
        data->values[0] = level;
        return level < 0 ? -1 : 0;
    }
    return refuse(ENOTTY);
}

/* ---- The functions that are replaced ---- */

int ioctl(int fd, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    switch (file_of(fd).kind) {
    case BUS:
        return control_bus(fd, request, argument);
    case CHIP:
        return control_chip(request, argument);
    case LINE:
        return control_line(files[fd], request, argument);
    default:
        return syscall(SYS_ioctl, fd, request, argument);
    }
}

ssize_t write(int fd, const void *data, size_t length) {
    if (file_of(fd).kind != BUS) {
        return syscall(SYS_write, fd, data, length);
    }
    return ask(I2C_WRITE, files[fd].target, 0, data, length < LONGEST_WRITE ? length : LONGEST_WRITE);
}

ssize_t read(int fd, void *data, size_t length) {
    return file_of(fd).kind == BUS ? read_bus(files[fd].target, data) : syscall(SYS_read, fd, data, length);
}

int close(int fd) {
    if (file_of(fd).kind == LINE) {
        ask(RELEASE, files[fd].target, 0, NULL, 0);
    }
    return syscall(SYS_close, remember(fd, (struct file){0}));
}

static int starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* The path inside $PRETEND_PI, if it is one of the board's. /dev/mem is among them, so that no real pin is reached. */
static const char *moved(const char *path, char *buffer) {
    static const char *const starts[] = {
        "/dev/i2c-", "/dev/gpio", "/dev/mem", "/proc/cpuinfo", "/proc/device-tree", "/sys/bus/i2c", "/sys/class/gpio"};
    int ours = path && strcmp(path, "/dev") == 0;
    for (size_t i = 0; path && i < sizeof starts / sizeof *starts; i++) {
        ours |= starts_with(path, starts[i]);
    }
    return ours && snprintf(buffer, PATH_MAX, "%s%s", getenv("PRETEND_PI"), path) > 0 ? buffer : path;
}

static int last_bus = -1;

static int open_file(const char *path, int flags, int mode) {
    char buffer[PATH_MAX];
    int fd = syscall(SYS_openat, AT_FDCWD, moved(path, buffer), flags | O_LARGEFILE, mode);
    int kind = starts_with(path, "/dev/i2c-") ? BUS : starts_with(path, "/dev/gpiochip") ? CHIP : ORDINARY;
    last_bus = kind == BUS ? fd : last_bus;
    return remember(fd, (struct file){.kind = kind});
}

int pretend_open(const char *, int, int) __asm__("open") __attribute__((alias("open_file")));
int pretend_open64(const char *, int, int) __asm__("open64") __attribute__((alias("open_file")));

/* Calls that only look at a path, which is their first or their second argument. None has more than five. */
#define MOVES(name, path)                                                     \
    long pretend_##name(long, long, long, long, long) __asm__(#name);         \
    long pretend_##name(long first, long second, long c, long d, long e) {    \
        char buffer[PATH_MAX];                                                \
        path = (long)moved((const char *)path, buffer);                       \
        return ((__typeof__(&pretend_##name))dlsym(RTLD_NEXT, #name))(first, second, c, d, e); \
    }

MOVES(access, first)
MOVES(opendir, first)
MOVES(stat, first)
MOVES(stat64, first)
MOVES(lstat, first)
MOVES(lstat64, first)
MOVES(statx, second)
MOVES(__xstat64, second)
MOVES(__lxstat64, second)

/* ---- Pi4J builds libpi4j-linuxfs.so for ARM only. These are the two functions of it that plain I2C needs. ---- */

int Java_com_pi4j_library_linuxfs_LinuxFile_getPosixFD(void *java, void *class, void *descriptor) {
    return last_bus; /* it asks straight after opening */
}

int Java_com_pi4j_library_linuxfs_LinuxFile_directIOCTL(void *java, void *class, int fd, int64_t request, int value) {
    return ioctl(fd, request, (long)value);
}
