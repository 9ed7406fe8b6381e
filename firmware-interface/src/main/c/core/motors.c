#include "motors.h"

static bool is_odd(uint32_t counter) {
    return counter % 2 == 1;
}

static bool is_halted(const hs_motors *motors) {
    return motors->halt != hexswarm_HaltCause_HALT_NONE;
}

static void count(hs_motors *motors, uint32_t counter) {
    if (motors->board->store_counter != NULL && counter != motors->counter) {
        motors->board->store_counter(motors->board->context, counter);
    }
    motors->counter = counter;
}

void hs_motors_boot(hs_motors *motors, const hs_board *board) {
    *motors = (hs_motors){.board = board};
    if (board->load_counter != NULL) {
        motors->counter = board->load_counter(board->context);
    }
    if (is_odd(motors->counter)) {
        motors->halt = hexswarm_HaltCause_HALT_RESET_IN_MOVE;
    }
}

bool hs_motors_are_moving(const hs_motors *motors) {
    return is_odd(motors->counter) && !is_halted(motors);
}

void hs_motors_halt(hs_motors *motors, hexswarm_HaltCause cause) {
    if (hs_motors_are_moving(motors)) {
        motors->board->stop_motors(motors->board->context);
    }
    if (!is_halted(motors)) {
        motors->halt = cause;
    }
}

static void watch_motion(hs_motors *motors) {
    hs_motion motion = motors->board->motion(motors->board->context);
    if (motion == HS_DONE) {
        count(motors, motors->counter + 1);
    } else if (motion == HS_FAILED) {
        hs_motors_halt(motors, hexswarm_HaltCause_HALT_JAMMED);
    }
}

// The module that is pushed or pulled has proposed nothing, and expands or contracts.
static bool may_make(const hs_motors *motors, uint32_t move, bool partner) {
    if (!partner) {
        return move != HS_STAY && move == motors->proposal;
    }
    return (move >= hs_move_code(HS_EXPAND, 0) && move < hs_move_code(HS_EXPAND, HS_PORTS)) ||
           move == hs_move_code(HS_CONTRACT_TO_HEAD, 0) ||
           move == hs_move_code(HS_CONTRACT_TO_TAIL, 0);
}

static void start(hs_motors *motors, uint8_t move, bool partner) {
    const hs_board *board = motors->board;
    motors->proposal = HS_STAY;
    if (board->start_move == NULL) {
        count(motors, motors->counter + 2);
        return;
    }
    count(motors, motors->counter + 1); // first, so that a reset cannot hide the move
    board->start_move(board->context, (hs_move_kind)(move / 8), move % 8, partner);
    watch_motion(motors);
}

hexswarm_Refusal hs_motors_commit(hs_motors *motors, const hexswarm_Commit *commit) {
    uint32_t counted_since = motors->counter - commit->counter;
    if (is_halted(motors)) {
        return hexswarm_Refusal_REFUSAL_HALTED;
    }
    if (is_odd(commit->counter) || counted_since > 2) {
        return hexswarm_Refusal_REFUSAL_WRONG_COUNTER;
    }
    if (counted_since == 0) {
        if (!may_make(motors, commit->move, commit->partner)) {
            return hexswarm_Refusal_REFUSAL_NOT_PROPOSED;
        }
        start(motors, (uint8_t)commit->move, commit->partner);
    }
    return hexswarm_Refusal_REFUSAL_NONE;
}

hexswarm_Refusal hs_motors_clear(hs_motors *motors, uint32_t counter) {
    if (hs_motors_are_moving(motors)) {
        return hexswarm_Refusal_REFUSAL_MOVING;
    }
    if (is_odd(counter) || counter < motors->counter) {
        return hexswarm_Refusal_REFUSAL_WRONG_COUNTER;
    }
    count(motors, counter);
    motors->halt = hexswarm_HaltCause_HALT_NONE;
    return hexswarm_Refusal_REFUSAL_NONE;
}

void hs_motors_feed_watchdog(hs_motors *motors) {
    motors->last_heard_ms = motors->board->millis(motors->board->context);
}

static uint32_t silence_ms(const hs_motors *motors) {
    return motors->board->millis(motors->board->context) - motors->last_heard_ms;
}

void hs_motors_poll(hs_motors *motors) {
    if (hs_motors_are_moving(motors)) {
        watch_motion(motors);
    }
    if (hs_motors_are_moving(motors) && silence_ms(motors) >= motors->watchdog_ms) {
        hs_motors_halt(motors, hexswarm_HaltCause_HALT_WATCHDOG);
    }
}
