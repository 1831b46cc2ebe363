#!/usr/bin/env kotlin
@file:JvmName("Header")
@file:[Suppress("a") JvmMultifileClass]

package a.`in`.data;

import a.b.C
import a.b.*; import a.import.`fun` as value
