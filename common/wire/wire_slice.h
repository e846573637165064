/* Slices and controls, to and from the wire. */
#ifndef LC_WIRE_SLICE_H
#define LC_WIRE_SLICE_H

#include "message.h"
#include "slice.h"

/* Each appends one frame. The slice is one that lc_viewer_cut has filled. */
void lc_frame_slice(lc_bytes *out, const lc_slice *slice);
void lc_frame_controls(lc_bytes *out, uint32_t sequence, const lc_controls *controls);

/* Each takes a message from lc_message_unpack. Controls keep their orientation if it has none. */
bool lc_read_slice(const Lightcone__Slice *message, lc_slice *slice, lc_error *error);
bool lc_read_controls(const Lightcone__Controls *message, lc_controls *controls, lc_error *error);

#endif
