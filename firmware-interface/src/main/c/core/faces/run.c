// Runs the program on a view that is made of the copies.
#include "../machine.h"
#include "rules.h"

hs_face *hs_face_of_edge(hs_node *node, unsigned edge) {
    return hs_face_at(node, node->pose.home ^ edge / HS_PORTS, edge % HS_PORTS);
}

// The neighbours that a view has so far, by their index in its `particles`.
typedef struct {
    uint64_t ids[HS_PARTICLES];
    uint8_t count;
} seating;

// False if the view has no room, which can be while the links to modules that have left last.
static bool add_neighbor(hs_neighborhood *around, seating *seats, unsigned edge,
                         const hs_link *link) {
    uint8_t pose = link->peer.pose;
    uint8_t seat = HS_SELF + 1;
    while (seat < seats->count && seats->ids[seat] != link->id) {
        seat++;
    }
    if (seat == HS_PARTICLES) {
        return false;
    }
    if (seat == seats->count) {
        seats->ids[seats->count++] = link->id;
        around->particles[seat].state = link->peer.state;
        around->particles[seat].expanded = pose == HS_POSE(HEAD) || pose == HS_POSE(TAIL);
    }
    around->edges[edge] = (hs_edge){seat, link->face % HS_PORTS, pose != HS_POSE(TAIL)};
    return true;
}

static bool read_view(hs_node *node, hs_neighborhood *around) {
    bool is_expanded = node->pose.other == HS_OTHER_TAIL;
    seating seats = {.count = HS_SELF + 1};
    *around = (hs_neighborhood){
        .expansion_port = is_expanded ? (int8_t)hs_opposite(node->pose.other_port) : HS_CONTRACTED,
        .particles[HS_SELF].state = node->particle.state,
        .stream = node->particle.stream,
    };
    for (unsigned edge = 0; edge < (is_expanded ? HS_EDGES : HS_PORTS); edge++) {
        const hs_face *face = hs_face_of_edge(node, edge);
        if (face->status == HS_EMPTY) {
            around->objects |= (uint16_t)((node->particle.objects >> face->index & 1U) << edge);
        } else if (face->status == HS_PEER && face->link.peer.pose != HS_POSE(CLAIM) &&
                   !add_neighbor(around, &seats, edge, &face->link)) {
            return false;
        }
    }
    return true;
}

static bool changes_nothing(const hs_run *run, size_t state_bytes) {
    for (unsigned i = 0; i < HS_PARTICLES; i++) {
        const uint8_t *before = run->around.particles[i].state;
        if (before != NULL && memcmp(before, run->activation.states[i], state_bytes) != 0) {
            return false;
        }
    }
    return run->activation.move == HS_STAY &&
           run->activation.stream.position == run->around.stream.position;
}

bool hs_run_program(hs_node *node) {
    const hs_image *image = &node->module->loader.image;
    hs_run *run = &node->run;
    if (!run->is_current && !hs_has_unknown_face(node) && read_view(node, &run->around)) {
        hs_outcome outcome = hs_machine_run(image, image->activate, &run->around, &run->activation);
        run->has_trapped = outcome.trap != hexswarm_Trap_TRAP_NONE;
        run->is_idle = !run->has_trapped && changes_nothing(run, node->particle.state_bytes);
        run->is_current = true;
    }
    return run->is_current;
}

// Once the module has stopped, a tethered run may have replaced the image.
void hs_show_light(hs_node *node) {
    hs_module *module = node->module;
    if (hs_is_running(node) && node->board->show != NULL) {
        hs_lamp_set(&module->lamp, hs_machine_light(&module->loader.image, node->particle.state));
    }
}
