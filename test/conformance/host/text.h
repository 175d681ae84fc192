// FString, FName and FText. A string literal's type must be native, and so must whatever it converts to.
#pragma once
#include <angelscript.h>
#include <algorithm>
#include <codecvt>
#include <cstdio>
#include <locale>
#include <map>
#include <stdexcept>
#include <string>

using namespace AngelScript;
using Text = std::u16string;

// Noncharacters that frame the namespace and key of localised text; judge/values.js reads them back.
const char16_t keyOpens = 0xFDD0, keySplits = 0xFDD1, keyCloses = 0xFDD2, keyAltered = 0xFDD3;

inline void must(int code) {
  if (code < 0) throw std::runtime_error("AngelScript refused a registration: " + std::to_string(code));
}

inline Text fromUtf8(const std::string &bytes) {
  return std::wstring_convert<std::codecvt_utf8_utf16<char16_t>, char16_t>("", u"\uFFFD").from_bytes(bytes);
}

// Unreal changes the case of ASCII letters only.
inline Text shifted(Text text, char16_t from, char16_t to) {
  for (auto &unit : text) {
    if (unit >= from && unit < from + 26) unit += to - from;
  }
  return text;
}

inline Text lower(const Text &text) { return shifted(text, u'A', u'a'); }

inline Text fixed(double value, int places) {
  char digits[512];
  snprintf(digits, sizeof digits, "%.*f", places, value);
  return fromUtf8(digits);
}

// Unreal prints six places, then drops trailing zeros but one.
inline Text spelt(double value) {
  Text text = fixed(value == 0 ? 0 : value, 6);
  while (text.back() == u'0' && text[text.size() - 2] != u'.') text.pop_back();
  return text;
}
inline Text spelt(float value) { return spelt(double(value)); }
inline Text spelt(bool value) { return value ? u"true" : u"false"; }
template <class Whole> Text spelt(Whole value) { return fromUtf8(std::to_string(value)); }

inline Text spelling(const Text &name) { return name.empty() ? u"None" : name; }

// The words behind a key are not known here, so neither is whatever is worked out from them.
inline const Text &readable(const Text &text) {
  if (text.find(keyOpens) != Text::npos) asGetActiveContext()->SetException("Reads localised text");
  return text;
}

inline Text replaced(const Text &text, const Text &from, const Text &to) {
  if (text.find(keyOpens) != Text::npos) return text + keyAltered;
  if (from.empty()) return text;
  const Text haystack = lower(text), needle = lower(from);
  Text result;
  size_t done = 0;
  for (size_t at; (at = haystack.find(needle, done)) != Text::npos; done = at + needle.size()) {
    result += text.substr(done, at - done) + to;
  }
  return result + text.substr(done);
}

inline size_t within(const Text &text, int count) { return std::clamp(count, 0, int(readable(text).size())); }

struct Literals : asIStringFactory {
  std::map<std::string, Text> texts;
  std::map<const void *, std::string> sources;
  const void *GetStringConstant(const char *data, asUINT length) override {
    const std::string bytes(data, length);
    const Text *text = &texts.emplace(bytes, fromUtf8(bytes)).first->second;
    sources.emplace(text, bytes);
    return text;
  }
  int ReleaseStringConstant(const void *) override { return asSUCCESS; }
  int GetRawStringData(const void *text, char *data, asUINT *length) const override {
    const std::string &bytes = sources.at(text);
    if (length) *length = bytes.size();
    if (data) bytes.copy(data, bytes.size());
    return asSUCCESS;
  }
};

struct Binder {
  asIScriptEngine *engine;
  std::string type;
  template <class F> void method(const std::string &declaration, F body) {
    must(engine->RegisterObjectMethod(type.c_str(), declaration.c_str(), asFunctionPtr(+body), asCALL_CDECL_OBJFIRST));
  }
  template <class F> void behaviour(asEBehaviours kind, const std::string &declaration, F body) {
    must(engine->RegisterObjectBehaviour(type.c_str(), kind, declaration.c_str(), asFunctionPtr(+body), asCALL_CDECL_OBJFIRST));
  }
  template <class F> void function(const std::string &declaration, F body) {
    must(engine->SetDefaultNamespace(type.c_str()));
    must(engine->RegisterGlobalFunction(declaration.c_str(), asFunctionPtr(+body), asCALL_CDECL));
    must(engine->SetDefaultNamespace(""));
  }
};

using In = const Text &;

inline Binder textType(asIScriptEngine *engine, const std::string &name) {
  must(engine->RegisterObjectType(name.c_str(), sizeof(Text), asOBJ_VALUE | asGetTypeTraits<Text>()));
  Binder type{engine, name};
  type.behaviour(asBEHAVE_CONSTRUCT, "void f()", [](Text *self) { new (self) Text(); });
  type.behaviour(asBEHAVE_CONSTRUCT, "void f(const " + name + " &in)", [](Text *self, In other) { new (self) Text(other); });
  type.behaviour(asBEHAVE_DESTRUCT, "void f()", [](Text *self) { self->~Text(); });
  type.method(name + " &opAssign(const " + name + " &in)", [](Text &self, In other) -> Text & { return self = other; });
  return type;
}

template <class T> void appendable(Binder &string, const std::string &name) {
  string.method("FString opAdd(" + name + ") const", [](In self, T value) { return self + spelt(value); });
  string.method("FString &opAddAssign(" + name + ")", [](Text &self, T value) -> Text & { return self += spelt(value); });
}

inline void registerString(Binder string) {
  for (const std::string other : {"FString", "FText"}) {
    string.method("FString opAdd(const " + other + " &in) const", [](In self, In more) { return self + more; });
    string.method("FString &opAddAssign(const " + other + " &in)", [](Text &self, In more) -> Text & { return self += more; });
  }
  string.method("FString opAdd(const FName &in) const", [](In self, In name) { return self + spelling(name); });
  string.method("FString &opAddAssign(const FName &in)", [](Text &self, In name) -> Text & { return self += spelling(name); });
  appendable<int>(string, "int");
  appendable<asUINT>(string, "uint");
  appendable<asINT64>(string, "int64");
  appendable<asQWORD>(string, "uint64");
  appendable<float>(string, "float");
  appendable<double>(string, "double");
  appendable<bool>(string, "bool");
  string.method("bool opEquals(const FString &in) const", [](In a, In b) { return lower(readable(a)) == lower(readable(b)); });
  string.method("int Len() const", [](In self) { return int(readable(self).size()); });
  string.method("bool IsEmpty() const", [](In self) { return readable(self).empty(); });
  string.method("FString Replace(const FString &in, const FString &in) const", [](In self, In from, In to) { return replaced(self, from, to); });
  string.method("FString ToLower() const", [](In self) { return lower(readable(self)); });
  string.method("FString ToUpper() const", [](In self) { return shifted(readable(self), u'a', u'A'); });
  string.method("FString Left(int) const", [](In self, int count) { return self.substr(0, within(self, count)); });
  string.method("FString Right(int) const", [](In self, int count) { return self.substr(self.size() - within(self, count)); });
  string.method("bool Contains(const FString &in) const", [](In self, In part) { return lower(readable(self)).find(lower(part)) != Text::npos; });
  string.method("bool StartsWith(const FString &in) const", [](In self, In part) { return !part.empty() && lower(readable(self)).rfind(lower(part), 0) == 0; });
  string.method("bool EndsWith(const FString &in) const", [](In self, In part) { return !part.empty() && lower(self.substr(self.size() - within(self, part.size()))) == lower(part); });
  string.function("FString Fixed(double, int)", [](double value, int places) { return fixed(value, places); });
}

inline void registerText(asIScriptEngine *engine) {
  static Literals literals;
  Binder string = textType(engine, "FString"), name = textType(engine, "FName"), text = textType(engine, "FText");
  must(engine->RegisterStringFactory("FString", &literals));
  registerString(string);

  static const auto named = [](In spelt) { return lower(spelt) == u"none" ? Text() : spelt; };
  name.behaviour(asBEHAVE_CONSTRUCT, "void f(const FString &in)", [](Text *self, In spelt) { new (self) Text(named(spelt)); });
  string.method("FName opImplConv() const", [](In self) { return named(self); });
  name.method("bool opEquals(const FName &in) const", [](In a, In b) { return lower(a) == lower(b); });
  name.method("bool IsNone() const", [](In self) { return self.empty(); });
  name.method("FString ToString() const", [](In self) { return spelling(self); });

  text.method("FString ToString() const", [](In self) { return self; });
  text.method("bool IsEmpty() const", [](In self) { return readable(self).empty(); });
  text.function("FText FromString(const FString &in)", [](In string) { return string; });
  Binder{engine, "Localization"}.function("FText GetText(const FString &in, const FString &in)", [](In space, In key) {
    return keyOpens + space + keySplits + key + keyCloses;
  });
}
