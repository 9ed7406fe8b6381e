#include "terminal.h"

#include <fcntl.h>
#include <termios.h>

#include "fail.h"

static void check(bool succeeded) {
    must(succeeded, "cannot open a pseudo-terminal", EXIT_LINK_FAILURE);
}

int terminal_open(void) {
    int own_end = posix_openpt(O_RDWR | O_NOCTTY);
    check(own_end >= 0 && grantpt(own_end) == 0 && unlockpt(own_end) == 0 &&
          fcntl(own_end, F_SETFL, O_NONBLOCK) == 0);
    const char *path = ptsname(own_end);
    check(path != NULL);

    // Never closed, or reads would fail while no controller has the port open.
    int far_end = open(path, O_RDWR | O_NOCTTY);
    struct termios mode;
    check(far_end >= 0 && tcgetattr(far_end, &mode) == 0);
    mode.c_iflag = mode.c_oflag = mode.c_lflag = 0; // no echo, and every byte as it is
    check(tcsetattr(far_end, TCSANOW, &mode) == 0);

    puts(path);
    // cppcheck-suppress resourceLeak
    return own_end;
}
