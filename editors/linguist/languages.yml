# The entry for Linguist's lib/linguist/languages.yml. Its script/update-ids adds the language_id.
Loopi:
  type: programming
  color: '#2aa889'
  extensions:
    - '.loopi'
  interpreters:
    - loopi
  tm_scope: source.loopi
  ace_mode: text
