#include "delivery.h"

/* For each frame, so that a crowd of newcomers does not hold up a match. */
enum {
    PIECES_FOR_A_VISITOR = 4,
    PIECES_ON_THIS_MACHINE = 32
};

bool lc_has_place(const lc_session *session, const lc_layout *layout)
{
    return layout->digest == 0 || !lc_session_understands(session, LC_FEATURE(PLACES)) ||
           (session->place == layout->digest && session->place_sent.done);
}

void lc_deliver_place(lc_session *session, const lc_layout *layout)
{
    int pieces = session->caller.local ? PIECES_ON_THIS_MACHINE : PIECES_FOR_A_VISITOR;
    while (pieces-- > 0 && !lc_has_place(session, layout) && lc_session_is_drained(session)) {
        if (session->place != layout->digest)
            session->place_sent = (lc_place_cursor){0};
        session->place = layout->digest;
        lc_frame_place(&session->channel.outbox, layout, &session->place_sent);
        lc_session_flush(session);
    }
}
