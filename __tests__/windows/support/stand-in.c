/* NAME.exe runs NAME.exe.js with its arguments, so that a test can write any Windows tool in JavaScript. */
#include <stdio.h>
#include <windows.h>

static const wchar_t *after_program(const wchar_t *line) {
  if (*line == L'"') return wcschr(line + 1, L'"') + 1;
  return line + wcscspn(line, L" \t");
}

int main(void) {
  static wchar_t self[1024], node[1024], line[32768];
  GetModuleFileNameW(NULL, self, 1024);
  GetEnvironmentVariableW(L"STAND_IN_NODE", node, 1024);
  _snwprintf(line, 32767, L"\"%ls\" \"%ls.js\"%ls", node, self, after_program(GetCommandLineW()));

  STARTUPINFOW startup = {.cb = sizeof startup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION child;
  DWORD code = 127;
  if (CreateProcessW(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) {
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &code);
  }
  ExitProcess(code);
}
