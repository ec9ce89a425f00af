// Requests and their parts, as a failure's message has them. Their storages are Twins.
#ifndef TEXGATE_API_KIT_WORDING_H_
#define TEXGATE_API_KIT_WORDING_H_

#include <string>

#include "core/backend.h"

namespace texgate::kit {

std::string Text(TextureType type);
std::string Text(Format format);
std::string Text(const Texel& texel);
std::string Text(const Rect& rect);
std::string Text(const Box& box);
std::string Text(const Image& image);
std::string Text(const MipChain& chain);
std::string Text(const ImageRef& image);
std::string Text(const Plane& plane);
std::string Text(const PixelSource& pixels);
std::string Text(const CopyRegion& region);
std::string Text(const ImageDefinition& definition);
std::string Text(const ImageCopy& copy);
std::string Text(const FillRequest& request);
std::string Text(const BlitRequest& request);
std::string Text(const SampleRequest& request);

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_WORDING_H_
