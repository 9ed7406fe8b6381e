// The queue of reports, and the batch of them that goes downhill.
#include "rules.h"

enum { ITEM_BYTES = 127, WORTHWHILE_BYTES = 96, COMPANY_MS = 100 };

// So much of its own log a module keeps until it is polled. A batch holds up the notices on its way
// to the cable.
enum { KEPT_BYTES = 256 };

bool hs_take_item(hs_span *list, hs_span *item) {
    size_t size = list->size > 0 ? list->start[0] : 0;
    if (size == 0 || size > ITEM_BYTES || size >= list->size) {
        return false;
    }
    *item = hs_span_of(list->start + 1, size);
    *list = hs_span_of(item->start + size, list->size - 1 - size);
    return true;
}

// The whole items at the start of a list.
static hs_span whole_items(hs_span list) {
    hs_span rest = list;
    for (hs_span item; hs_take_item(&rest, &item);) {
    }
    return hs_span_of(list.start, list.size - rest.size);
}

static bool append(hs_node *node, hs_span list, uint32_t limit, bool is_awaited) {
    hs_queue *queue = &node->queue;
    if (queue->size + list.size > limit) {
        return false;
    }
    if (is_awaited && !queue->is_awaited) {
        queue->is_awaited = true;
        queue->awaited_since = node->time.now;
    }
    memcpy(node->board->faces->log + queue->size, list.start, list.size);
    queue->size += (uint32_t)list.size;
    return true;
}

bool hs_queue_report(hs_node *node, const hexswarm_face_Report *report) {
    uint8_t list[1 + ITEM_BYTES]; // Each kind of report has few enough fields to fit.
    list[0] = (uint8_t)hs_encode(hexswarm_face_Report_fields, report, list + 1, ITEM_BYTES);
    return append(node, hs_span_of(list, 1U + list[0]), node->board->faces->log_bytes,
                  report->command_number != 0);
}

// The other half is kept for the module's own pages.
bool hs_accept_reports(hs_node *node, hs_span list) {
    return whole_items(list).size == list.size &&
           append(node, list, node->board->faces->log_bytes / 2, true);
}

hs_span hs_front_reports(const hs_node *node, size_t most_bytes) {
    size_t size = node->queue.size < most_bytes ? node->queue.size : most_bytes;
    return whole_items(hs_span_of(node->board->faces->log, size));
}

void hs_drop_reports(hs_node *node, uint32_t bytes) {
    uint8_t *log = node->board->faces->log;
    node->queue.size -= bytes;
    node->queue.is_awaited &= node->queue.size > 0;
    memmove(log, log + bytes, node->queue.size);
}

static bool is_downhill(const hs_node *node, const hs_face *face) {
    const hs_posts *posts = &face->link.posts;
    return hs_is_linked(face) && posts->command_number == node->command.number &&
           posts->hops < node->command.hops;
}

static bool is_better_way(const hs_link *link, const hs_link *than) {
    return link->peer.is_moving != than->peer.is_moving ? than->peer.is_moving
                                                        : link->posts.hops < than->posts.hops;
}

static bool waits_for_company(hs_node *node) {
    const hs_queue *queue = &node->queue;
    if (!hs_is_running(node)) {
        return false;
    }
    return queue->is_awaited ? queue->size < WORTHWHILE_BYTES &&
                                   !hs_is_due(node, queue->awaited_since + HS_MILLIS(COMPANY_MS))
                             : queue->size < KEPT_BYTES;
}

void hs_put_batch_out(hs_node *node) {
    hs_link *way = NULL;
    for (HS_EACH_FACE(face, node)) {
        if (face->link.posts.batch_bytes > 0) {
            return;
        }
        if (is_downhill(node, face) && (way == NULL || is_better_way(&face->link, way))) {
            way = &face->link;
        }
    }
    if (way != NULL && node->queue.size > 0 && !waits_for_company(node)) {
        way->posts.batch_number++;
        way->posts.batch_bytes = (uint8_t)hs_front_reports(node, HS_BATCH_BYTES).size;
    }
}
