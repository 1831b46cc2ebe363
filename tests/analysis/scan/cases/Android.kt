package cases.android

import android.app.Activity
import android.content.*
import android.database.sqlite.*
import android.net.Uri
import android.os.Bundle
import android.util.Log
import android.webkit.*
import android.widget.*
import java.io.File
import timber.log.Timber

class Search : Activity() {
    private lateinit var helper: SQLiteOpenHelper

    override fun onCreate(state: Bundle?) {
        val typed = findViewById<EditText>(1).text.toString()
        val label = findViewById<TextView>(2).text.toString()
        val store = helper.writableDatabase
        store.rawQuery("SELECT * FROM a WHERE b = '$typed'", null) // sql-injection
        store.delete("a", "b = '$typed'", null) // sql-injection
        store.query("a", null, "b = $typed", null, null, null, null) // sql-injection
        store.query("a", null, "b = ?", arrayOf(typed), null, null, null) // safe
        store.rawQuery("SELECT * FROM a WHERE b = ?", arrayOf(typed)) // safe
        store.execSQL("DELETE FROM a WHERE b = '$label'") // safe
        contentResolver.query(Uri.parse(typed), arrayOf(typed), null, null, null) // safe
        File(filesDir, typed).readText() // safe

        val view = WebView(this)
        view.loadUrl(intent.getStringExtra("url")!!) // request-forgery
        view.loadUrl("https://example.com/help/" + intent.getStringExtra("page")) // safe
        view.loadData("<p>${intent.data?.getQueryParameter("q")}</p>", "text/html", null) // cross-site-scripting
        view.apply { evaluateJavascript("show('$typed')", null) } // cross-site-scripting
    }

    fun signIn(user: String, password: String) {
        Log.d("SignIn", "$user:$password") // cleartext-logging
        Timber.d("%s", password) // cleartext-logging
        val builder = android.app.AlertDialog.Builder(this)
        builder.setMessage(password) // safe
        Log.d("SignIn", "$user, ${password.length} characters") // safe
    }

    @JavascriptInterface
    fun read(name: String) = File(filesDir, name).readText() // path-traversal
}

class Receiver : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) {
        File(context.filesDir, intent.getStringExtra("file")!!).delete() // path-traversal
        File(context.filesDir, "${intent.getIntExtra("id", 0)}.txt").delete() // safe
    }
}
