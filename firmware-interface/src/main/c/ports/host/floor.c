#include "floor.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#include "fail.h"

// Clockwise from east.
static const cell directions[HS_PORTS] = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};

static cell beyond(const floor_tenant *self, cell from, unsigned port) {
    cell step = directions[(port + self->orientation) % HS_PORTS];
    return (cell){from.q + step.q, from.r + step.r};
}

static bool same(cell a, cell b) {
    return a.q == b.q && a.r == b.r;
}

static bool read_place(const floor_tenant *self, const char *name, place *p) {
    char text[64] = "";
    int file = openat(self->directory, name, O_RDONLY | O_NONBLOCK);
    if (file < 0) {
        return false;
    }
    bool has_text = read(file, text, sizeof text - 1) > 0;
    close(file);
    return has_text && sscanf(text, "%" SCNd32 ",%" SCNd32 " %" SCNd32 ",%" SCNd32, &p->head.q,
                              &p->head.r, &p->tail.q, &p->tail.r) == 4;
}

// By way of a hidden file, so that no sensor reads half a place.
static void publish(const floor_tenant *self) {
    char draft[1 + sizeof self->name];
    snprintf(draft, sizeof draft, ".%s", self->name);
    const place *p = &self->place;
    int file = openat(self->directory, draft, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    must(file >= 0 &&
             dprintf(file, "%" PRId32 ",%" PRId32 " %" PRId32 ",%" PRId32 "\n", p->head.q,
                     p->head.r, p->tail.q, p->tail.r) > 0 &&
             close(file) == 0 && renameat(self->directory, draft, self->directory, self->name) == 0,
         "cannot write to the floor", EXIT_BAD_INPUT);
}

floor_tenant floor_enter(const char *path, uint64_t id, const cell *at, uint8_t orientation) {
    must(mkdir(path, 0777) == 0 || errno == EEXIST, path, EXIT_BAD_INPUT);
    floor_tenant self = {.directory = open(path, O_RDONLY | O_DIRECTORY),
                         .orientation = orientation};
    must(self.directory >= 0, path, EXIT_BAD_INPUT);
    snprintf(self.name, sizeof self.name, "%016" PRIx64, id);
    if (at != NULL) {
        self.place = (place){*at, *at};
        publish(&self);
    } else if (!read_place(&self, self.name, &self.place)) {
        fprintf(stderr, "host-module: module %s is not on this floor; give --cell\n", self.name);
        exit(EXIT_BAD_INPUT);
    }
    return self;
}

void floor_move(floor_tenant *self, hs_move_kind kind, uint8_t port) {
    place *p = &self->place;
    if (kind == HS_EXPAND || kind == HS_PUSH) {
        p->head = beyond(self, p->tail, port);
    } else if (kind == HS_CONTRACT_TO_TAIL) {
        p->head = p->tail;
    } else {
        p->tail = p->head;
    }
    publish(self);
}

static uint16_t edges_toward(const floor_tenant *self, const place *other) {
    const place *own = &self->place;
    unsigned edges = same(own->head, own->tail) ? HS_PORTS : 2 * HS_PORTS;
    uint16_t touching = 0;
    for (unsigned edge = 0; edge < edges; edge++) {
        cell there = beyond(self, edge < HS_PORTS ? own->head : own->tail, edge);
        touching |= (uint16_t)((same(there, other->head) || same(there, other->tail)) << edge);
    }
    return touching;
}

uint16_t floor_sense(const floor_tenant *self) {
    DIR *files = fdopendir(openat(self->directory, ".", O_RDONLY));
    must(files != NULL, "cannot read the floor", EXIT_BAD_INPUT);
    uint16_t sensed = 0;
    for (const struct dirent *file = readdir(files); file != NULL; file = readdir(files)) {
        place other;
        if (file->d_name[0] != '.' && strcmp(file->d_name, self->name) != 0 &&
            read_place(self, file->d_name, &other)) {
            sensed |= edges_toward(self, &other);
        }
    }
    closedir(files);
    return sensed;
}
