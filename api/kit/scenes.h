// The images that tests start from.
#ifndef TEXGATE_API_KIT_SCENES_H_
#define TEXGATE_API_KIT_SCENES_H_

#include "api/kit/texels.h"
#include "api/kit/trial.h"

namespace texgate::kit {

// Odd, and more than a block each way, unless it is to have mipmaps and the hardware forbids that.
Extent SmallExtent(const Claims& claims, TextureType type, Format format, bool mipmapped = false);

MipChain FullChain(TextureType type, Format format, Extent extent);

// Somewhere inside, and not all of it if there is room. It cuts no block but at the edge.
Box RandomBox(Random& random, const Image& image);
Rect RandomRect(Random& random, const Image& image);

// One image, or a cube's six, with no contents yet. A 2D one may be a renderbuffer.
Twin& NewImage(Trial& trial, TextureType type, const Image& image);
// A small 2D image with random contents.
ImageRef NewPainted(Trial& trial, Format format);

// Uploads random texels that the format can hold.
void UploadRandom(Trial& trial, ImageRef image, const Box& box);
// Likewise, with DefineImage.
void DefineRandom(Trial& trial, ImageRef image, const Image& definition);

// Gives an image values that its format can hold: by an upload, or by fills if it is no texture.
// Not for a compressed one.
void Paint(Trial& trial, ImageRef image, const Pattern& pattern);
// Gives every image random contents.
void PaintAll(Trial& trial, Twin& twin);

// As a float carries it, unless it is an integer.
Texel ClearValue(Format format, Texel value);
// Writes every aspect, with no mask.
void Clear(Trial& trial, const Plane& plane, const Rect& area, const Texel& value);

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_SCENES_H_
