// A program of OpenGL ES to be watched. It writes what it sees to a file.
//
// Usage: application SCENE OUTPUT [link|address|dlopen]
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

enum { kHalfFloatOes = 0x8D61, kBgr = 0x80E0 };

static FILE* seen;
static EGLDisplay display;
static EGLConfig config;
static EGLContext context;
static PFNGLDRAWARRAYSPROC draw_arrays = glDrawArrays;

static EGLContext CreateContext(EGLContext shared, EGLint version) {
  const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION, version, EGL_NONE};
  return eglCreateContext(display, config, shared, attributes);
}

static void Start(void) {
  const EGLint wanted[] = {
      EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_ALPHA_SIZE, 8,
      EGL_NONE};
  const EGLint size[] = {EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE};
  EGLint count = 0;
  display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
  eglInitialize(display, NULL, NULL);
  eglChooseConfig(display, wanted, &config, 1, &count);
  EGLSurface surface = eglCreatePbufferSurface(display, config, size);
  context = CreateContext(EGL_NO_CONTEXT, 2);
  eglMakeCurrent(display, surface, surface, context);
}

static void Attach(GLuint program, GLenum stage, const char* source) {
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

// White halves on unit 1, for a program that samples them.
static void SetUpTexture(void) {
  static const GLushort kWhite[16] = {0x3C00, 0x3C00, 0x3C00, 0x3C00, 0x3C00, 0x3C00,
                                      0x3C00, 0x3C00, 0x3C00, 0x3C00, 0x3C00, 0x3C00,
                                      0x3C00, 0x3C00, 0x3C00, 0x3C00};
  const GLuint program = glCreateProgram();
  Attach(program, GL_VERTEX_SHADER,
         "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 8.0; }");
  Attach(program, GL_FRAGMENT_SHADER,
         "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(0.5)); }");
  glLinkProgram(program);
  glUseProgram(program);
  glUniform1i(glGetUniformLocation(program, "t"), 1);
  glActiveTexture(GL_TEXTURE1);
  glBindTexture(GL_TEXTURE_2D, 5);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, kHalfFloatOes, kWhite);
}

static void Draw(void) {
  GLubyte pixel[4] = {0};
  GLint bound = 0;
  draw_arrays(GL_POINTS, 0, 1);
  glReadPixels(2, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
  fprintf(seen, "red %d alpha %d texture %d error %#x\n", pixel[0], pixel[3], bound, glGetError());
}

static void* SetFilter(void* own_context) {
  if (own_context != NULL) eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, own_context);
  glBindTexture(GL_TEXTURE_2D, 5);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glFinish();
  return NULL;
}

static void Errors(void) {
  glUseProgram(77);  // Not a call of texgate's.
  glActiveTexture(0);
  glLineWidth(-1);
  for (int i = 0; i < 2; ++i) fprintf(seen, "%#x ", glGetError());
  glActiveTexture(0);
  glUseProgram(77);
  for (int i = 0; i < 2; ++i) fprintf(seen, "%#x ", glGetError());
}

static void Device(void) {
  GLint size = 0;
  GLuint framebuffer = 0;
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &size);
  fprintf(seen, "%s|%s|%d|", glGetString(GL_VERSION), glGetString(GL_EXTENSIONS), size);
  SetUpTexture();
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
  fprintf(seen, "%#x|", glGetError());
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 5, 0);
  fprintf(seen, "%#x|", glCheckFramebufferStatus(GL_FRAMEBUFFER));
  fprintf(seen, "%s", CreateContext(EGL_NO_CONTEXT, 3) != EGL_NO_CONTEXT ? "has 3" : "lacks 3");
}

// Changes a texture behind the layer's back, so that the driver seems to be wrong.
static void Deceive(void) {
  void* library = dlopen("libGLESv2.so.2", RTLD_NOW);
  void* (*own_dlsym)(void*, const char*) = NULL;
  PFNGLTEXSTORAGE2DPROC storage = NULL;
  *(void**)&own_dlsym = dlsym(dlopen("libc.so.6", RTLD_NOW), "dlsym");
  *(void**)&storage = own_dlsym(library, "glTexStorage2D");
  glBindTexture(GL_TEXTURE_2D, 5);
  storage(GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 5, 0);
  glCheckFramebufferStatus(GL_FRAMEBUFFER);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

// What a wrapper of a function does. From the program, the next dlsym is the layer's own.
static void FindNext(void) {
  void* next = dlsym(RTLD_NEXT, "dlsym");
  fprintf(seen, "%s",
          next == dlsym(RTLD_DEFAULT, "dlsym") ? "after the program" : "after the layer");
}

static void GL_APIENTRY HearMessage(GLenum source, GLenum type, GLuint id, GLenum severity,
                                    GLsizei length, const GLchar* message, const void* user) {
  (void)source, (void)type, (void)id, (void)severity, (void)length, (void)user;
  if (strstr(message, "glGet") != NULL) fprintf(seen, "%s", message);
}

// Calls that the layer has to ask the driver about.
static void Doubtful(void) {
  GLuint depth = 0;
  glEnable(GL_DEBUG_OUTPUT);
  glDebugMessageCallback(HearMessage, NULL);
  glBindTexture(GL_TEXTURE_2D, 5);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, kBgr, GL_UNSIGNED_BYTE, NULL);
  fprintf(seen, "%s", glGetError() != GL_NO_ERROR ? "refused" : "accepted");
  glTexStorage2D(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT16, 1, 1);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 5, 0);
  glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &depth);
}

int main(int argc, char** argv) {
  const char* scene = argv[1];
  const char* linking = argc > 3 ? argv[3] : "link";
  seen = fopen(argv[2], "w");
  if (strcmp(linking, "address") == 0)
    draw_arrays = (PFNGLDRAWARRAYSPROC)eglGetProcAddress("glDrawArrays");
  if (strcmp(linking, "dlopen") == 0)
    *(void**)&draw_arrays = dlsym(dlopen("libGLESv2.so.2", RTLD_NOW), "glDrawArrays");
  Start();
  if (strcmp(scene, "errors") == 0) {
    Errors();
  } else if (strcmp(scene, "device") == 0) {
    Device();
  } else if (strcmp(scene, "next") == 0) {
    FindNext();
  } else if (strcmp(scene, "doubtful") == 0) {
    Doubtful();
  } else if (strcmp(scene, "deceive") == 0) {
    Deceive();
  } else {
    pthread_t thread = {0};
    SetUpTexture();
    if (strcmp(scene, "linear") == 0) SetFilter(NULL);
    if (strcmp(scene, "thread") == 0 &&
        pthread_create(&thread, NULL, SetFilter, CreateContext(context, 2)) == 0) {
      pthread_join(thread, NULL);
      glBindTexture(GL_TEXTURE_2D, 5);
    }
    Draw();
    Draw();
  }
  fclose(seen);
  if (strcmp(scene, "killed") == 0) raise(SIGKILL);
  return 3;
}
