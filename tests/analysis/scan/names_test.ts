import { assertEquals } from "@std/assert";
import { namesSecret } from "../../../src/analysis/rules/secret_names.ts";
import { isWeakAlgorithm } from "../../../src/analysis/rules/weak_algorithms.ts";

Deno.test("a name is a secret's only if it ends in one and nothing before says otherwise", () => {
  const secrets =
    "password dbPassword DB_PASSWORD getAPIKey aws_secret_access_key refreshToken passwordBytes mPasswd password2";
  const others =
    "passwordLength hashedPassword isPassword KEY_PASSWORD token nextToken key passwordField secretary bypassed";
  assertEquals(secrets.split(" ").filter((name) => !namesSecret(name)), []);
  assertEquals(others.split(" ").filter(namesSecret), []);
});

Deno.test("broken ciphers, modes and hashes are told from sound ones", () => {
  const weak =
    "DES desede/CBC/PKCS5Padding RC4 Blowfish AES/ECB/NoPadding MD5 SHA SHA1 SHA-1 MD5withRSA PBEWithMD5AndDES";
  const sound =
    "AES/GCM/NoPadding RSA/ECB/OAEPPadding SHA-256 SHA3-256 SHA256withRSA HmacSHA1 PBKDF2WithHmacSHA1 DESCRIPTION";
  assertEquals(weak.split(" ").filter((name) => !isWeakAlgorithm(name)), []);
  assertEquals(sound.split(" ").filter(isWeakAlgorithm), []);
});
