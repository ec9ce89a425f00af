// Drawing formats from the tables, for a profile and a use.
#ifndef TEXGATE_TOOLS_SEQUENCE_FORMAT_CHOICE_H_
#define TEXGATE_TOOLS_SEQUENCE_FORMAT_CHOICE_H_

#include "core/capabilities.h"
#include "formats/upload_table.h"
#include "tools/sequence/random.h"

namespace texgate::sequence {

// One that the profile has for that use, if a few tries find one. Each kind of format (float,
// integer, depth, compressed and so on) comes up about as often, however many rows it has.
Format DrawFormat(const Capabilities& caps, Random& random, Usage usage, bool sized = false);

// Likewise, with colour.
Format DrawColorFormat(const Capabilities& caps, Random& random, Usage usage, bool sized = false);

// A row that defines the format, and that holds in the profile if any does; null if there is none.
const Upload* DrawUpload(const Capabilities& caps, Random& random, Format format);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_FORMAT_CHOICE_H_
