// Posts: commands and chunks away from the cable, reports towards it, and stops both ways.
#include "rules.h"

void hs_note_command(hs_node *node, hs_face *face, uint32_t number, uint32_t hops) {
    hs_posts *posts = &face->link.posts;
    hs_command *command = &node->command;
    if (number > posts->command_number || (number == posts->command_number && hops < posts->hops)) {
        posts->command_number = number;
        posts->hops = hops;
    }
    if (posts->command_number == command->number && posts->hops < command->hops) {
        command->hops = posts->hops + 1;
    }
}

static void take_request(hs_node *node, hs_posts *posts, const hexswarm_face_Post *post,
                         uint16_t batch_number) {
    posts->owes_reply = true;
    posts->reply_want = post->want;
    posts->answers_reports = post->reports.size > 0;
    if (post->reports.size > 0 && hs_number_lead(batch_number, posts->accepted_batch) > 0 &&
        hs_accept_reports(node, post->reports)) {
        posts->accepted_batch = batch_number;
    }
}

// Two that send each other the same command need no replies. If ours was lost, theirs comes again,
// and is no news.
static bool crosses_own_command(const hs_posts *posts, const hexswarm_face_Post *post) {
    return post->command.size > 0 && posts->command_number < post->command_number &&
           posts->repeat.sendings > 0 && posts->request == HS_POST_COMMAND &&
           posts->request_number == post->command_number;
}

void hs_take_post(hs_node *node, hs_face *face, const hs_frame *frame) {
    hs_posts *posts = &face->link.posts;
    hexswarm_face_Post post = {0};
    if (!hs_parse(frame, hexswarm_face_Post_fields, &post) ||
        post.command.size > HS_COMMAND_BYTES || post.reports.size > HS_BATCH_BYTES ||
        post.chunk.size > HS_CHUNK_BYTES) {
        return;
    }
    hs_hear_link(node, face);
    hs_adopt_stop(node, &post.stop);
    posts->is_stopped |= post.stopped;
    if (post.command.size > 0 && post.command_number > node->command.number) {
        hs_hear_clock(node, post.clock, frame);
        hs_adopt_command(node, post.command, post.command_number, post.hops + 1, face);
    }
    bool crosses = crosses_own_command(posts, &post);
    hs_note_command(node, face, post.command_number, post.hops);
    if (frame->is_reply) {
        hs_take_chunk(node, post.want, post.chunk);
    } else if (!crosses) {
        take_request(node, posts, &post, frame->sequence);
    }
    if (posts->batch_bytes > 0 && hs_number_lead(frame->address, posts->batch_number) == 0) {
        hs_drop_reports(node, posts->batch_bytes);
        posts->batch_bytes = 0;
    }
}

static hs_post keep_requesting(hs_posts *posts, hs_post request, uint32_t number) {
    if (request != posts->request || number != posts->request_number) {
        posts->request = request;
        posts->request_number = number;
        posts->repeat = (hs_repeat){0};
    }
    return request;
}

static hs_post choose_request(const hs_node *node, hs_posts *posts) {
    if (hs_is_stopped(node) && !posts->is_stopped) {
        return keep_requesting(posts, HS_POST_STOP, 0);
    }
    if (posts->command_number < node->command.number && !node->command.is_held_back) {
        return keep_requesting(posts, HS_POST_COMMAND, node->command.number);
    }
    if (node->upload.want != 0 && posts->brought_command) {
        return keep_requesting(posts, HS_POST_WANT, node->upload.want);
    }
    if (posts->batch_bytes > 0) {
        return keep_requesting(posts, HS_POST_REPORTS, posts->batch_number);
    }
    return keep_requesting(posts, HS_NO_POST, 0);
}

hs_post hs_due_request(hs_node *node, hs_face *face) {
    hs_posts *posts = &face->link.posts;
    bool is_due =
        choose_request(node, posts) != HS_NO_POST && hs_is_repeat_due(node, face, &posts->repeat);
    return is_due ? posts->request : HS_NO_POST;
}

// Without a `repeat` it is a reply.
static void send_post(hs_node *node, hs_face *face, hexswarm_face_Post *post, hs_repeat *repeat) {
    const hs_posts *posts = &face->link.posts;
    const hs_frame header = {
        .epoch = face->link.key_out ^ HS_POST_KEY_BIT,
        .sequence = post->reports.size > 0 ? posts->batch_number : 0,
        .address = posts->accepted_batch,
        .is_reply = repeat == NULL,
    };
    // A batch and its reply, which are most posts, go without: a batch is sent only once the
    // numbers are known.
    if (repeat == NULL ? !posts->answers_reports : post->reports.size == 0) {
        post->command_number = node->command.number;
        post->hops = node->command.hops;
    }
    post->stopped = hs_is_stopped(node);
    hs_send(node, face, header, hexswarm_face_Post_fields, post, repeat);
}

void hs_send_request(hs_node *node, hs_face *face) {
    hs_posts *posts = &face->link.posts;
    hexswarm_face_Post post = {0};
    switch (posts->request) {
    case HS_POST_STOP:
        post.has_stop = true;
        post.stop = node->stop;
        break;
    case HS_POST_COMMAND:
        post.command = hs_span_of(node->command.bytes, node->command.size);
        post.clock = node->time.clock;
        break;
    case HS_POST_WANT:
        post.want = node->upload.want;
        break;
    default:
        post.reports = hs_front_reports(node, posts->batch_bytes);
    }
    send_post(node, face, &post, &posts->repeat);
}

void hs_send_reply(hs_node *node, hs_face *face) {
    hs_posts *posts = &face->link.posts;
    hexswarm_face_Post post = {.chunk = hs_chunk_for(node, posts->reply_want)};
    post.want = post.chunk.size > 0 ? posts->reply_want : 0;
    send_post(node, face, &post, NULL);
    posts->owes_reply = false;
}
