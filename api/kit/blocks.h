// Random compressed blocks, all of which their specification defines.
#ifndef TEXGATE_API_KIT_BLOCKS_H_
#define TEXGATE_API_KIT_BLOCKS_H_

#include <cstddef>
#include <vector>

#include "api/kit/random.h"
#include "formats/format.h"

namespace texgate::kit {

// Tightly packed. ASTC's are of its LDR profile.
std::vector<std::byte> RandomBlocks(Random& random, Format format, Extent extent);

// An ASTC block of one colour that is beyond the LDR profile.
std::vector<std::byte> RandomHdrBlock(Random& random);

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_BLOCKS_H_
