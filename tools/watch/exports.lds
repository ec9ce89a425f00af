/* Which of the hooks are exported is settled by their visibility. */
{
  global: gl[A-Z]*; egl[A-Z]*; dlsym;
  local: *;
};
