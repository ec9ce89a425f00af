// Pieces of recordings, as `apitrace dump` prints them but for the numbers.
#ifndef TEXGATE_TESTS_TRACE_DUMPS_H_
#define TEXGATE_TESTS_TRACE_DUMPS_H_

#include <sstream>
#include <string>

namespace texgate::trace {

inline const std::string kContext =
    R"(eglCreateContext(dpy = 0x1, config = 0x2, share_context = NULL, attrib_list = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}) = 0xa
eglMakeCurrent(dpy = 0x1, draw = 0x3, read = 0x3, ctx = 0xa) = EGL_TRUE
)";

// Calls 2 to 8 after kContext, with `tex` at location 5.
inline std::string Program(const std::string& body = "c = texture2D(tex, p);") {
  return R"(glCreateShader(type = GL_FRAGMENT_SHADER) = 1
glShaderSource(shader = 1, count = 1, string = &"uniform sampler2D tex; // \"(
 void main() { )" +
         body + R"( }
 ", length = NULL)
glCompileShader(shader = 1)
glCreateProgram() = 2
glAttachShader(program = 2, shader = 1)
glLinkProgram(program = 2)
glUseProgram(program = 2)
)";
}

inline const std::string kDraw = "glDrawArrays(mode = GL_TRIANGLES, first = 0, count = 3)\n";

// Two calls. With no mipmaps it is incomplete.
inline std::string Image(const std::string& type = "GL_UNSIGNED_BYTE") {
  return "glBindTexture(target = GL_TEXTURE_2D, texture = 7)\n"
         "glTexImage2D(target = GL_TEXTURE_2D, level = 0, internalformat = GL_RGBA, width = 4, "
         "height = 4, border = 0, format = GL_RGBA, type = " +
         type + ", pixels = blob(0))\n";
}

inline const std::string kLinear =
    "glTexParameteri(target = GL_TEXTURE_2D, pname = GL_TEXTURE_MIN_FILTER, param = GL_LINEAR)\n";

// Numbers the lines that begin a call.
inline std::string Numbered(const std::string& calls) {
  std::istringstream lines(calls);
  std::string text;
  int number = 0;
  for (std::string line; std::getline(lines, line);)
    text += (line.starts_with(' ') ? "" : std::to_string(number++) + " ") + line + "\n";
  return text;
}

}  // namespace texgate::trace

#endif  // TEXGATE_TESTS_TRACE_DUMPS_H_
