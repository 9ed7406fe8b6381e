#include "loader.h"

#include <string.h>

enum { CHUNK_BYTES = 128 };

uint32_t hs_loader_capacity(const hs_loader *loader) {
    uint32_t bank = loader->board->bank_bytes;
    return (bank < HS_FULL_BANK_BYTES ? bank : HS_FULL_BANK_BYTES) - HS_LABEL_BYTES;
}

static bool fits(const hs_loader *loader, uint32_t size) {
    return size >= 1 && size <= hs_loader_capacity(loader);
}

static unsigned staging_bank(const hs_loader *loader) {
    return 1 - loader->bank;
}

// Puts the image in a bank in force, if it is what the label says and sound.
static hexswarm_Refusal adopt(hs_loader *loader, unsigned bank, const hs_label *label) {
    const uint8_t *bytes = loader->board->banks[bank] + HS_LABEL_BYTES;
    hs_image image;
    if (!fits(loader, label->size) || hs_image_hash(bytes, label->size) != label->hash) {
        return hexswarm_Refusal_REFUSAL_WRONG_HASH;
    }
    if (!hs_image_open(&image, bytes, label->size)) {
        return hexswarm_Refusal_REFUSAL_MALFORMED_IMAGE;
    }
    if (image.state_bits > loader->board->max_state_bits) {
        return hexswarm_Refusal_REFUSAL_TOO_BIG;
    }
    loader->bank = bank;
    loader->installed = *label;
    loader->image = image;
    return hexswarm_Refusal_REFUSAL_NONE;
}

void hs_loader_boot(hs_loader *loader, const hs_board *board) {
    *loader = (hs_loader){.board = board};
    for (unsigned bank = 0; bank < 2 && board->keeps_program; bank++) {
        hs_label label;
        memcpy(&label, board->banks[bank], sizeof label);
        if (!hs_loader_has_program(loader) ||
            label.generation == loader->installed.generation + 1) {
            adopt(loader, bank, &label);
        }
    }
}

static void begin_staging(hs_loader *loader, const hexswarm_Load *load) {
    uint32_t chunks = (load->size + CHUNK_BYTES - 1) / CHUNK_BYTES;
    loader->staged = (hs_label){load->hash, load->size, loader->installed.generation + 1};
    loader->missing = (hexswarm_Reply_missing_chunks_t){.size = (pb_size_t)((chunks + 7) / 8)};
    for (uint32_t i = 0; i < chunks; i++) {
        loader->missing.bytes[i / 8] |= (uint8_t)(1 << i % 8);
    }
    loader->board->erase(loader->board->context, staging_bank(loader), HS_LABEL_BYTES + load->size);
}

static bool lacks_chunks(const hs_loader *loader) {
    for (unsigned i = 0; i < loader->missing.size; i++) {
        if (loader->missing.bytes[i] != 0) {
            return true;
        }
    }
    return false;
}

static hexswarm_Refusal install(hs_loader *loader) {
    hexswarm_Refusal refusal = adopt(loader, staging_bank(loader), &loader->staged);
    loader->staged.size = 0;
    if (refusal == hexswarm_Refusal_REFUSAL_NONE) {
        const uint8_t *label = (const uint8_t *)&loader->installed;
        loader->board->write(loader->board->context, loader->bank, 0, label, HS_LABEL_BYTES);
    }
    return refusal;
}

static bool names(const hexswarm_Load *load, const hs_label *label) {
    return load->hash == label->hash && load->size == label->size;
}

hexswarm_Refusal hs_loader_load(hs_loader *loader, const hexswarm_Load *load,
                                hexswarm_Reply_missing_chunks_t *missing) {
    if (!fits(loader, load->size)) {
        return hexswarm_Refusal_REFUSAL_TOO_BIG;
    }
    if (names(load, &loader->installed)) {
        return hexswarm_Refusal_REFUSAL_NONE;
    }
    if (!names(load, &loader->staged)) {
        begin_staging(loader, load);
    }
    if (!lacks_chunks(loader)) {
        return install(loader);
    }
    *missing = loader->missing;
    return hexswarm_Refusal_REFUSAL_NONE;
}

static bool is_missing(const hs_loader *loader, uint32_t index) {
    return index / 8 < loader->missing.size && (loader->missing.bytes[index / 8] >> index % 8 & 1);
}

void hs_loader_take(hs_loader *loader, const hexswarm_Chunk *chunk) {
    if (chunk->hash != loader->staged.hash || !is_missing(loader, chunk->index)) {
        return;
    }
    uint32_t offset = chunk->index * CHUNK_BYTES;
    uint32_t rest = loader->staged.size - offset;
    if (chunk->data.size == (rest < CHUNK_BYTES ? rest : CHUNK_BYTES)) {
        loader->board->write(loader->board->context, staging_bank(loader), HS_LABEL_BYTES + offset,
                             chunk->data.bytes, chunk->data.size);
        loader->missing.bytes[chunk->index / 8] ^= (uint8_t)(1 << chunk->index % 8);
    }
}
