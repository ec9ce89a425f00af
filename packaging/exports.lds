{
  global:
    tg_*;
    extern "C++" {
      texgate::query::*;
    };
  local: *;
};
