#include "wire_review.h"

#include "scratch.h"
#include "text.h"
#include "wire_slice.h"

/* Reference seconds. It bounds the time for which a server can keep a take on the screen. */
static const double LONGEST_TAKE = 20;

static void write_evening(const lc_evening *evening, Lightcone__Review *message, lc_scratch *memory)
{
    message->matches = evening->matches;
    message->n_evening = evening->rows.count;
    message->evening =
        lc_borrow_messages(memory, message->n_evening, &lightcone__review__standing__descriptor);
    for (size_t i = 0; i < message->n_evening; i++) {
        const lc_evening_row *row = &evening->rows.items[i];
        Lightcone__Review__Standing *sent = message->evening[i];
        sent->name = lc_lend(row->name);
        sent->matches = row->matches;
        sent->wins = row->wins;
        sent->kills = row->kills;
        sent->deaths = row->deaths;
    }
}

void lc_frame_review(lc_bytes *out, const lc_honours *honours, const lc_evening *evening,
                     const lc_bytes takes[LC_KILL_EYES])
{
    lc_scratch memory = {0};
    Lightcone__Review message = LIGHTCONE__REVIEW__INIT;
    message.n_awards = honours->count;
    message.awards =
        lc_borrow_messages(&memory, message.n_awards, &lightcone__review__award__descriptor);
    for (size_t i = 0; i < message.n_awards; i++) {
        message.awards[i]->title = lc_lend(honours->items[i].title);
        message.awards[i]->name = lc_lend(honours->items[i].name);
        message.awards[i]->feat = lc_lend(honours->items[i].feat);
    }
    write_evening(evening, &message, &memory);
    const lc_bytes *killer = &takes[LC_KILLERS_EYE];
    const lc_bytes *victim = &takes[LC_VICTIMS_EYE];
    message.killers_eye = (ProtobufCBinaryData){killer->count, killer->items};
    message.victims_eye = (ProtobufCBinaryData){victim->count, victim->items};
    lc_frame_and_free(out, &LC_SERVER_MESSAGE(REVIEW, .review = &message).base, &memory);
}

static bool read_next_slice(lc_frame *stream, lc_slice *slice)
{
    lc_frame frame;
    lc_error error;
    if (lc_frame_take(stream, LC_TAKE_BYTE_LIMIT, &frame) != LC_FRAME_WHOLE)
        return false;
    Lightcone__ServerMessage *message =
        lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
    if (!message)
        return false;
    bool is_sound = message->content_case == LIGHTCONE__SERVER_MESSAGE__CONTENT_SLICE &&
                    lc_read_slice(message->slice, slice, &error);
    lc_message_free(message);
    return is_sound;
}

static bool read_take(ProtobufCBinaryData bytes, lc_take *take)
{
    lc_frame stream = {bytes.data, bytes.len};
    if (stream.size > LC_TAKE_BYTE_LIMIT)
        return false;
    while (stream.size > 0 && take->count < LC_TAKE_SLICE_LIMIT) {
        LC_PUSH(*take, (lc_slice){0});
        lc_slice *slice = &take->items[take->count - 1];
        if (!read_next_slice(&stream, slice))
            return false;
        double t = slice->observer.x.t;
        if (take->count > 1 &&
            (t <= slice[-1].observer.x.t || t - take->items[0].observer.x.t > LONGEST_TAKE))
            return false;
    }
    return take->count > 1;
}

void lc_read_review(const Lightcone__Review *message, lc_review *review)
{
    lc_review_free(review);
    if (!read_take(message->killers_eye, &review->best_kill[LC_KILLERS_EYE]) ||
        !read_take(message->victims_eye, &review->best_kill[LC_VICTIMS_EYE]))
        lc_review_free(review);
    for (size_t i = 0; i < message->n_awards && i < LC_HONOUR_LIMIT; i++) {
        lc_honour *honour = &review->honours.items[review->honours.count++];
        lc_text_clean(honour->title, sizeof honour->title, message->awards[i]->title);
        lc_text_clean(honour->name, sizeof honour->name, message->awards[i]->name);
        lc_text_clean(honour->feat, sizeof honour->feat, message->awards[i]->feat);
    }
    review->evening.matches = message->matches;
    for (size_t i = 0; i < message->n_evening && i < LC_EVENING_LIMIT; i++) {
        const Lightcone__Review__Standing *sent = message->evening[i];
        lc_evening_row row = {.matches = sent->matches,
                              .wins = sent->wins,
                              .kills = sent->kills,
                              .deaths = sent->deaths};
        lc_text_clean(row.name, sizeof row.name, sent->name);
        LC_PUSH(review->evening.rows, row);
    }
}
