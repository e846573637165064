#include "coder.h"

#include <assert.h>
#include <math.h>

/* How a cell differs from its guess, after LC_AS_GUESSED. */
enum {
    NOW_NULL = 1,
    INTEGER_STEP,
    WHOLE_REAL_STEP,
    REAL_BITS_STEP,
    NEW_REAL,
    NEW_TEXT,
    NEW_BLOB
};

/* Each of a column's streams has bytes of one kind, so that one Huffman code suits it. */
enum {
    STEP_FIRST,
    STEP_SECOND,
    STEP_REST,
    REAL_FIRST,
    REAL_SECOND,
    PLAIN,
    STREAMS_IN_COLUMN
};

/* These come before the columns' streams. */
enum {
    PATTERNS,
    PATTERN_NUMBERS,
    FIRST_COLUMN_STREAM
};

enum {
    KNOWN_PATTERNS = 1 << 14 /* slots. Two patterns in one are written more than once. */
};

/* Past this many units in the last place, a real is shorter written out. */
static const uint64_t LONGEST_BITS_STEP = UINT64_C(1) << 48;

static size_t pattern_size(const lc_block *block)
{
    return block->columns + LC_ASIDES + LC_CHOICES;
}

static size_t stream_of(size_t column, size_t kind)
{
    return FIRST_COLUMN_STREAM + column * STREAMS_IN_COLUMN + kind;
}

static lc_coder coder_of(lc_block *block)
{
    return (lc_coder){.block = block,
                      .pattern = lc_allocate(pattern_size(block), 1),
                      .stream_count = stream_of(block->columns + LC_ASIDES, 0)};
}

/* Steps go 0, -1, 1, -2, so that small ones of either sign are short. */
static uint64_t step_between(uint64_t guess, uint64_t value)
{
    uint64_t step = value - guess;
    return step << 1 ^ (0 - (step >> 63));
}

static void put_step(lc_coder *coder, size_t column, uint64_t guess, uint64_t value)
{
    uint64_t step = step_between(guess, value);
    lc_bytes *streams = &coder->written[stream_of(column, 0)];
    for (size_t kind = STEP_FIRST; kind < STEP_REST; kind++, step >>= 7) {
        LC_PUSH(streams[kind], (uint8_t)(step < 0x80 ? step : step | 0x80));
        if (step < 0x80)
            return;
    }
    lc_put_varint(&streams[STEP_REST], step);
}

static uint64_t take_step(lc_coder *coder, size_t column, uint64_t guess)
{
    lc_byte_source *streams = &coder->unread[stream_of(column, 0)];
    uint64_t step = lc_take_byte(&streams[STEP_FIRST]);
    if (step >> 7)
        step = (step & 0x7f) | (uint64_t)lc_take_byte(&streams[STEP_SECOND]) << 7;
    if (step >> 14)
        step = (step & 0x3fff) | lc_take_varint(&streams[STEP_REST]) << 14;
    return guess + (step >> 1 ^ (0 - (step & 1)));
}

static uint64_t whole_part(lc_cell cell)
{
    double real = lc_cell_real(cell);
    return fabs(real) < 0x1p53 ? (uint64_t)(int64_t)real : 0;
}

static lc_cell whole_real(uint64_t whole)
{
    return lc_real_cell((double)(int64_t)whole);
}

static uint64_t real_bits(lc_cell cell)
{
    return cell.type == LC_CELL_REAL ? cell.bits : 0;
}

static uint8_t put_real(lc_coder *coder, size_t column, lc_cell guess, lc_cell cell)
{
    if (whole_real(whole_part(cell)).bits == cell.bits) {
        put_step(coder, column, whole_part(guess), whole_part(cell));
        return WHOLE_REAL_STEP;
    }
    if (step_between(real_bits(guess), cell.bits) < LONGEST_BITS_STEP) {
        put_step(coder, column, real_bits(guess), cell.bits);
        return REAL_BITS_STEP;
    }
    lc_bytes *streams = &coder->written[stream_of(column, 0)];
    LC_PUSH(streams[REAL_FIRST], (uint8_t)(cell.bits >> 56));
    LC_PUSH(streams[REAL_SECOND], (uint8_t)(cell.bits >> 48));
    lc_bytes_append(&streams[PLAIN], &cell.bits, 6);
    return NEW_REAL;
}

static lc_cell take_new_real(lc_coder *coder, size_t column)
{
    lc_byte_source *streams = &coder->unread[stream_of(column, 0)];
    lc_byte_source low = lc_take_bytes(&streams[PLAIN], 6);
    lc_cell cell = {.type = LC_CELL_REAL};
    if (low.next)
        memcpy(&cell.bits, low.next, 6);
    cell.bits |= (uint64_t)lc_take_byte(&streams[REAL_FIRST]) << 56;
    cell.bits |= (uint64_t)lc_take_byte(&streams[REAL_SECOND]) << 48;
    return cell;
}

/* Returns how it differs. */
static uint8_t put_cell(lc_coder *coder, size_t column, lc_cell guess, lc_cell cell)
{
    if (lc_cells_equal(coder->block, guess, coder->block, cell))
        return LC_AS_GUESSED;
    if (cell.type == LC_CELL_NULL)
        return NOW_NULL;
    if (cell.type == LC_CELL_REAL)
        return put_real(coder, column, guess, cell);
    if (cell.type == LC_CELL_INTEGER) {
        put_step(coder, column, lc_cell_integer(guess), cell.bits);
        return INTEGER_STEP;
    }
    lc_byte_source text = lc_block_bytes(coder->block, cell);
    put_step(coder, column, 0, text.left);
    lc_bytes_append(&coder->written[stream_of(column, PLAIN)], text.next, text.left);
    return cell.type == LC_CELL_TEXT ? NEW_TEXT : NEW_BLOB;
}

static lc_cell take_text(lc_coder *coder, size_t column, lc_cell_type type)
{
    lc_byte_source text =
        lc_take_bytes(&coder->unread[stream_of(column, PLAIN)], take_step(coder, column, 0));
    return lc_block_keep(coder->block, type, text.next, text.left);
}

static lc_cell take_cell(lc_coder *coder, size_t column, lc_cell guess)
{
    switch (coder->pattern[column]) {
    case LC_AS_GUESSED:
        return guess;
    case INTEGER_STEP:
        return lc_integer_cell(take_step(coder, column, lc_cell_integer(guess)));
    case WHOLE_REAL_STEP:
        return whole_real(take_step(coder, column, whole_part(guess)));
    case REAL_BITS_STEP:
        return (lc_cell){LC_CELL_REAL, take_step(coder, column, real_bits(guess))};
    case NEW_REAL:
        return take_new_real(coder, column);
    case NEW_TEXT:
        return take_text(coder, column, LC_CELL_TEXT);
    case NEW_BLOB:
        return take_text(coder, column, LC_CELL_BLOB);
    default:
        coder->failed = coder->failed || coder->pattern[column] != NOW_NULL;
        return (lc_cell){0};
    }
}

lc_cell lc_code_difference(lc_coder *coder, size_t column, lc_cell guess)
{
    assert(column < coder->block->columns);
    if (coder->decodes) {
        lc_cell cell = take_cell(coder, column, guess);
        lc_block_set(coder->block, coder->row, column, cell);
        return cell;
    }
    lc_cell cell = lc_block_cell(coder->block, coder->row, column);
    coder->pattern[column] = put_cell(coder, column, guess, cell);
    return cell;
}

uint64_t lc_code_aside(lc_coder *coder, size_t aside, uint64_t value, uint64_t guess)
{
    assert(aside < LC_ASIDES);
    size_t column = coder->block->columns + aside;
    if (coder->decodes)
        return lc_cell_integer(take_cell(coder, column, lc_integer_cell(guess)));
    coder->pattern[column] =
        put_cell(coder, column, lc_integer_cell(guess), lc_integer_cell(value));
    return value;
}

int lc_code_choice(lc_coder *coder, size_t choice, int value)
{
    assert(choice < LC_CHOICES);
    uint8_t *byte = &coder->pattern[coder->block->columns + LC_ASIDES + choice];
    if (!coder->decodes)
        *byte = (uint8_t)value;
    return *byte;
}

void lc_coder_begin_row(lc_coder *coder, size_t row)
{
    size_t size = pattern_size(coder->block);
    coder->row = row;
    if (!coder->decodes) {
        memset(coder->pattern, 0, size);
        return;
    }
    const lc_byte_source *patterns = &coder->unread[PATTERNS];
    uint64_t number = lc_take_varint(&coder->unread[PATTERN_NUMBERS]);
    if (number < patterns->left && (number + 1) * size <= patterns->left)
        memcpy(coder->pattern, patterns->next + number * size, size);
    else
        coder->failed = true;
}

void lc_coder_end_row(lc_coder *coder)
{
    if (coder->decodes)
        return;
    size_t size = pattern_size(coder->block);
    lc_bytes *patterns = &coder->written[PATTERNS];
    uint32_t *known = &coder->known_patterns[lc_checksum(coder->pattern, size, 0) % KNOWN_PATTERNS];
    if (*known == 0 || memcmp(patterns->items + (*known - 1) * size, coder->pattern, size) != 0) {
        lc_bytes_append(patterns, coder->pattern, size);
        *known = (uint32_t)(patterns->count / size);
    }
    lc_put_varint(&coder->written[PATTERN_NUMBERS], *known - 1);
}

lc_coder lc_coder_to_encode(lc_block *block)
{
    lc_coder coder = coder_of(block);
    coder.written = lc_allocate(coder.stream_count, sizeof *coder.written);
    coder.known_patterns = lc_allocate(KNOWN_PATTERNS, sizeof *coder.known_patterns);
    return coder;
}

lc_payload lc_coder_finish_encoding(lc_coder *coder)
{
    lc_payload payload = {0};
    for (size_t i = 0; i < coder->stream_count; i++)
        lc_put_varint(&payload.bytes, coder->written[i].count);
    LC_PUSH(payload.ends, payload.bytes.count);
    for (size_t i = 0; i < coder->stream_count; i++) {
        lc_bytes_append(&payload.bytes, coder->written[i].items, coder->written[i].count);
        LC_PUSH(payload.ends, payload.bytes.count);
        free(coder->written[i].items);
    }
    free(coder->written);
    free(coder->known_patterns);
    free(coder->pattern);
    return payload;
}

void lc_payload_free(lc_payload *payload)
{
    free(payload->bytes.items);
    free(payload->ends.items);
}

lc_coder lc_coder_to_decode(lc_block *block, lc_byte_source payload)
{
    lc_coder coder = coder_of(block);
    coder.decodes = true;
    coder.unread = lc_allocate(coder.stream_count, sizeof *coder.unread);
    lc_byte_source sizes = payload;
    for (size_t i = 0; i < coder.stream_count; i++)
        lc_take_varint(&payload);
    for (size_t i = 0; i < coder.stream_count; i++)
        coder.unread[i] = lc_take_bytes(&payload, lc_take_varint(&sizes));
    coder.failed = payload.overrun || payload.left > 0;
    return coder;
}

bool lc_coder_finish_decoding(lc_coder *coder)
{
    bool sound = !coder->failed;
    for (size_t i = PATTERN_NUMBERS; i < coder->stream_count; i++)
        sound = sound && coder->unread[i].left == 0 && !coder->unread[i].overrun;
    free(coder->unread);
    free(coder->pattern);
    return sound;
}
