// Drawing on a real driver, with shaders.
#ifndef TEXGATE_TOOLS_DRIVER_SHADER_DRAWING_H_
#define TEXGATE_TOOLS_DRIVER_SHADER_DRAWING_H_

#include <memory>
#include <variant>

#include "formats/api.h"
#include "tools/driver/drawing.h"
#include "tools/driver/egl_context.h"
#include "tools/driver/gl_functions.h"

namespace texgate::driver {

// Works on the current context, and takes over its program, viewport and vertex attribute 0.
std::variant<std::unique_ptr<Drawing>, Failure> MakeShaderDrawing(const GlFunctions& gl, Api api);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_SHADER_DRAWING_H_
