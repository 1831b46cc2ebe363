import com.intellij.openapi.util.Disposer;
import com.intellij.psi.PsiComment;
import com.intellij.psi.PsiElement;
import com.intellij.psi.PsiErrorElement;
import com.intellij.psi.PsiWhiteSpace;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.kotlin.cli.CompilerConfigurationCreationKt;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.compiler.EnvironmentConfigFiles;
import org.jetbrains.kotlin.cli.jvm.compiler.KotlinCoreEnvironment;
import org.jetbrains.kotlin.config.CompilerConfiguration;
import org.jetbrains.kotlin.diagnostics.impl.DiagnosticsCollectorImpl;
import org.jetbrains.kotlin.lexer.KtTokens;
import org.jetbrains.kotlin.psi.*;

/** For each file listed in the file named by the argument, prints a line of "kind start end" for kotlinc's nodes. */
public class PsiSpans {
  public static void main(String[] args) throws Exception {
    var configuration = CompilerConfigurationCreationKt.create(
        CompilerConfiguration.Companion, new DiagnosticsCollectorImpl(), MessageCollector.Companion.getNONE());
    var environment = KotlinCoreEnvironment.createForProduction(
        Disposer.newDisposable(), configuration, EnvironmentConfigFiles.JVM_CONFIG_FILES);
    var factory = new KtPsiFactory(environment.getProject(), false);
    for (String path : Files.readAllLines(Path.of(args[0]))) {
      String text = Files.readString(Path.of(path)).replace("\uFEFF", "").replaceAll("\r\n?", "\n");
      StringBuilder line = new StringBuilder();
      visit(factory.createFile(path.endsWith(".kts") ? "a.kts" : "a.kt", text), line);
      System.out.println(line);
    }
    System.exit(0);
  }

  static void visit(PsiElement node, StringBuilder line) {
    if (node instanceof PsiComment || node instanceof KtImportList || node instanceof KtPackageDirective) return;
    if (node instanceof KtAnnotationEntry && !isKept(node)) return;
    String kind = kindOf(node);
    if (kind != null) {
      PsiElement whole = isSelector(node) ? node.getParent() : node;
      line.append(kind).append(' ').append(start(whole)).append(' ').append(end(whole)).append(',');
    }
    for (PsiElement child = node.getFirstChild(); child != null; child = child.getNextSibling()) visit(child, line);
  }

  /** Annotations on expressions and on bindings leave no node in our tree. */
  static boolean isKept(PsiElement annotation) {
    PsiElement owner = annotation.getParent();
    while (owner instanceof KtAnnotation || owner instanceof KtModifierList) owner = owner.getParent();
    return !(owner instanceof KtAnnotatedExpression || owner instanceof KtDestructuringDeclaration
        || owner instanceof KtDestructuringDeclarationEntry || isBinding(owner));
  }

  static boolean isBinding(PsiElement node) {
    return node instanceof KtParameter parameter && (parameter.isLambdaParameter() || parameter.isLoopParameter());
  }

  static boolean isSelector(PsiElement node) {
    return node.getParent() instanceof KtQualifiedExpression parent && parent.getSelectorExpression() == node;
  }

  static String kindOf(PsiElement node) {
    if (node instanceof PsiErrorElement) return "Error";
    if (node instanceof KtCallExpression call) {
      return call.getValueArgumentList() == null && call.getLambdaArguments().isEmpty() ? null : "Call";
    }
    if (node instanceof KtBinaryExpression binary) {
      return KtTokens.ALL_ASSIGNMENTS.contains(binary.getOperationToken()) ? "Assignment" : "Binary";
    }
    if (node instanceof KtIsExpression || node instanceof KtBinaryExpressionWithTypeRHS) return "TypeOperation";
    if (node instanceof KtUnaryExpression) return "Unary";
    if (node instanceof KtArrayAccessExpression) return "Index";
    if (node instanceof KtDoubleColonExpression) return "CallableReference";
    if (node instanceof KtConstantExpression) return "Literal";
    if (node instanceof KtStringTemplateExpression) return "String";
    if (node instanceof KtLambdaExpression) return "Lambda";
    if (node instanceof KtIfExpression) return "If";
    if (node instanceof KtWhenExpression) return "When";
    if (node instanceof KtTryExpression) return "Try";
    if (node instanceof KtForExpression) return "For";
    if (node instanceof KtWhileExpressionBase) return "While";
    if (node instanceof KtReturnExpression) return "Return";
    if (node instanceof KtThrowExpression) return "Throw";
    if (node instanceof KtEnumEntry) return null;
    if (node instanceof KtClassOrObject) return "Class";
    if (node instanceof KtNamedFunction) return "Function";
    if (node instanceof KtProperty) return "Property";
    if (node instanceof KtConstructor) return "Constructor";
    if (node instanceof KtTypeAlias) return "TypeAlias";
    if (node instanceof KtParameter parameter && !isBinding(node) && !parameter.isFunctionTypeParameter()) {
      return "Parameter";
    }
    return null;
  }

  /** Our spans leave out comments, and the labels and annotations that lead an expression. */
  static int start(PsiElement node) {
    if (node instanceof KtAnnotatedExpression annotated && annotated.getBaseExpression() != null) {
      return start(annotated.getBaseExpression());
    }
    if (node instanceof KtLabeledExpression labeled && labeled.getBaseExpression() != null) {
      return start(labeled.getBaseExpression());
    }
    PsiElement first = node.getFirstChild();
    while (first != null && isTrivia(first)) first = first.getNextSibling();
    return first == null ? node.getTextRange().getStartOffset() : start(first);
  }

  /** They also leave out a declaration's closing semicolon. */
  static int end(PsiElement node) {
    PsiElement last = node.getLastChild();
    while (last != null && (isTrivia(last) || last.textMatches(";"))) last = last.getPrevSibling();
    return last == null ? node.getTextRange().getEndOffset() : end(last);
  }

  static boolean isTrivia(PsiElement node) {
    return node instanceof PsiComment || node instanceof PsiWhiteSpace || node.getTextLength() == 0;
  }
}
