// Seeing the same bits in another format: buffer textures, image units and CopyImageSubData.
#ifndef TEXGATE_FORMATS_VIEW_TABLE_H_
#define TEXGATE_FORMATS_VIEW_TABLE_H_

#include "formats/format.h"

namespace texgate {

// ES 3.2 table 8.18. Never met by a format that is not in it.
const Condition& BufferTextureCondition(Format format);

// ES 3.2 table 8.26.
bool IsImageFormat(Format format);

// ES 3.2 section 16.2.2, with tables 16.3 and 16.4.
bool AreCopyCompatible(Format first, Format second);

// Of a block if the format is compressed.
int TexelBytes(Format format);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_VIEW_TABLE_H_
