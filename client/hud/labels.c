#include "labels.h"

bool lc_boxes_overlap(lc_box a, lc_box b)
{
    return a.corner.x < b.corner.x + b.width && b.corner.x < a.corner.x + a.width &&
           a.corner.y < b.corner.y + b.height && b.corner.y < a.corner.y + a.height;
}

void lc_labels_reserve(lc_labels *labels, lc_box box)
{
    if (labels->count < LC_LABEL_LIMIT)
        labels->taken[labels->count++] = box;
}

bool lc_labels_claim(lc_labels *labels, lc_point foot, double width, double height)
{
    lc_box box = {{foot.x - width / 2, foot.y - height}, width, height};
    bool is_free = labels->count < LC_LABEL_LIMIT;
    for (size_t i = 0; is_free && i < labels->count; i++)
        is_free = !lc_boxes_overlap(box, labels->taken[i]);
    if (is_free)
        lc_labels_reserve(labels, box);
    return is_free;
}
